import { BAR_PARTS } from '../../../core/bar/layoutBar.js';
import type { BarLayout } from '../../../core/bar/layoutBar.js';
import type { Rectangle } from '../../../core/shapes.js';
import { ref } from './references.js';
import { double } from '../../base/values/scalars.js';
import { rectangle } from '../../base/values/shapeTypes.js';
import { defineKind } from './Kind.js';
import type { Getter } from './Kind.js';

export const part = defineKind<Rectangle>({
  name: 'part',
  summary: 'A piece of a widget that the pointer can be moved to.',
  derived: true,
  getters: {
    rectangle: { type: rectangle, read: (area) => area },
    x: { type: double, read: (area) => area.x },
    y: { type: double, read: (area) => area.y },
    width: { type: double, read: (area) => area.width },
    height: { type: double, read: (area) => area.height },
  },
});

export function barPartGetters<T>(layoutOf: (target: T) => BarLayout): Record<string, Getter<T>> {
  return Object.fromEntries(
    BAR_PARTS.map((name) => [
      name,
      { type: ref('part'), read: (target: T) => layoutOf(target)[name] },
    ]),
  );
}
