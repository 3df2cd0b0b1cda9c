import type { Value } from '../../../harness/base/values/Value.js';
import { PIXELS_PER_CELL } from '../../../harness/scenario/inCells.js';
import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Aim, Pair, Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';

export const AXES = ['vertical', 'horizontal'] as const;
export const BUTTONS = ['left', 'middle', 'right'] as const;

export type AxisName = (typeof AXES)[number];

export const SIZE: Pair = [240, 200];
export const LONG = 2000;
/** Content that fits. */
export const SHORT = 80;
export const MIDDLE = 900;
/** Longer than a toolkit waits before it repeats. */
export const WAIT: Step = { tick: 12 };

export function along<T>(axis: AxisName, forward: T, aside: T): readonly [T, T] {
  return axis === 'vertical' ? [aside, forward] : [forward, aside];
}

export function call(method: string, ...args: Value[]): Step {
  return { call: `v.${method}`, args };
}

/** The next step comes before the subject has laid out, or has come to rest. */
export function rushed(method: string, ...args: Value[]): Step {
  return { call: `v.${method}`, args, wait: false };
}

export function newView(content: readonly Value[], size: Pair = SIZE): Step {
  return { new: 'view', as: 'v', args: [...size, ...content] };
}

export function scrollTo(axis: AxisName, offset: Value): Step {
  return call('scrollTo', ...along(axis, offset, 0));
}

export function endOf(axis: AxisName, plus = 0, view = 'v'): Value {
  return { read: `${view}.${axis}.maxOffset`, ...(plus !== 0 && { plus }) };
}

/** A view in the middle of long content, on one axis or on both. */
export function inTheMiddle(axis: AxisName | 'both'): Step[] {
  return axis === 'both'
    ? [newView([LONG, LONG]), call('scrollTo', MIDDLE, MIDDLE)]
    : [newView(along(axis, LONG, SHORT)), scrollTo(axis, MIDDLE)];
}

export interface Spot extends Aim {
  readonly part: string;
}

export function moveTo({ part, ...aim }: Spot): Step {
  return { move: part, ...aim };
}

export function click({ part, ...aim }: Spot): Step {
  return { click: part, ...aim };
}

export function moveAlong(axis: AxisName, forward: number, aside = 0): Step {
  return { moveBy: along(axis, forward, aside) };
}

export const BAR_PARTS = [
  'thumb',
  'track before',
  'track after',
  'arrow before',
  'arrow after',
] as const;

export type BarPart = (typeof BAR_PARTS)[number];

/** On the track, far enough from the thumb for several pages. */
export function onBar(axis: AxisName, part: BarPart, view = 'v'): Spot {
  const path = `${view}.${axis}.${part.replace(/ (\w)/, (_, first: string) => first.toUpperCase())}`;
  const at = { 'track before': 0.15, 'track after': 0.85 }[part as string];
  return { part: path, ...(at && { at: along(axis, at, 0.5) }) };
}

export const CONTENT: Spot = { part: 'v.viewport', at: [0.25, 0.25] };
export const CORNER: Spot = { part: 'v.corner' };
/** Beyond any header or border. */
export const OUTSIDE = {
  right: { part: 'v.viewport', at: [1, 0.5], offset: [60, 0] },
  below: { part: 'v.viewport', at: [0.25, 1], offset: [0, 100] },
  left: { part: 'v.viewport', at: [0, 0.5], offset: [-60, 0] },
  above: { part: 'v.viewport', at: [0.25, 0], offset: [0, -100] },
} as const satisfies Record<string, Spot>;

/** Its lengths are pixels, and a tenth as many cells, unless `isLiteral`. */
export function scenario(
  law: string,
  name: string,
  needs: readonly (ViewCapability | 'both' | false)[],
  steps: readonly Step[],
  isLiteral = false,
): ScenarioData {
  const words =
    name
      .toLowerCase()
      .replace(/\b(the|a|an|is|and)\b/g, '')
      .match(/[a-z0-9]+/g) ?? [];
  return {
    scrollproof: 1,
    id: `view.${words.join('-')}`,
    name: name.charAt(0).toUpperCase() + name.slice(1),
    covers: [`view.${law}`],
    needs: [...new Set(needs.flatMap((each) => (each === 'both' ? AXES : each || [])))],
    byLaws: true,
    ...(!isLiteral && { pixelsPerCell: PIXELS_PER_CELL }),
    since: 2,
    steps,
  };
}
