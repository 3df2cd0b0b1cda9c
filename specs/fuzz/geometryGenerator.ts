import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { PARAMS_OF } from '../../core/gui/GeoParam.js';
import { LAYOUT_POSITIONS } from '../../core/gui/placement.js';
import type { Value, ValueMap } from '../../harness/base/values/Value.js';
import type { Move, SequenceGenerator } from '../../harness/fuzz/SequenceGenerator.js';
import type { Step } from '../../harness/scenario/Step.js';
import { between, call, lastAction, sequence, weighted } from './arbitraries.js';

const TICK: Step = { tick: 1 };
const NAMES = ['a', 'b', 'c'];

const element = fc.constantFrom(...NAMES);
const number = weighted([2, between(-40, 120)], [2, between(-400, 400).map((n) => n / 10)]);

function constraintOn(params: readonly string[]): Arbitrary<Value> {
  const reference = fc
    .tuple(fc.constantFrom('root', ...NAMES), fc.constantFrom(...params))
    .map((parts) => parts.join('.'));
  const ends = fc.tuple(reference, reference);
  const form = weighted<ValueMap>(
    [4, fc.record({ literal: number })],
    [2, fc.constant({ dynamic: { var: 'size' } })],
    [1, fc.record({ match: reference })],
    [3, fc.record({ relative: reference, offset: number })],
    [
      1,
      fc.record({
        between: ends,
        position: between(-5, 15).map((n) => n / 10),
        clamp: fc.boolean(),
      }),
    ],
    [1, fc.record({ midPoint: ends, offset: number })],
  );
  return fc
    .tuple(form, fc.boolean())
    .map(([written, precise]) => ({ ...written, ...(precise && { precise }) }));
}

export const geometryGenerator: SequenceGenerator = {
  kind: 'gui.element',
  compared: (names) => names.flatMap((name) => [`${name}.rectangle`, `${name}.pixelRectangle`]),
  sequences() {
    const start = fc.constant<Move[]>([
      [{ set: { size: 50 } }],
      ...NAMES.map((name): Move => [{ new: 'gui.element', as: name }]),
    ]);
    const constrain = fc
      .tuple(element, fc.constantFrom(...Object.values(PARAMS_OF)))
      .chain(([name, { min, max, size }]) =>
        call(
          `${name}.constrain`,
          [fc.constantFrom(min, max, size), constraintOn([min, max, size])],
          TICK,
        ),
      );
    const position = fc.constantFrom(...Object.keys(LAYOUT_POSITIONS));
    const place = fc
      .tuple(element, fc.constantFrom('placeInside', 'placeOutside'))
      .chain((path) =>
        call(
          path.join('.'),
          [fc.constantFrom('root', ...NAMES).map((ref) => ({ ref })), position, number, number],
          TICK,
        ),
      );
    // A check leaves out what cannot be read; a call records the error of a cycle.
    const read = fc
      .tuple(element, fc.constantFrom('xMin', 'xSize', 'yMax'))
      .chain((path) => call(path.join('.'), []));
    const move = weighted<Move>(
      [8, constrain],
      [1, place],
      [2, number.map((size) => [{ set: { size } }, TICK])],
      [2, read],
    );
    return sequence(start, move, 16);
  },
  clauseFor(steps, { path }) {
    const action = lastAction(steps);
    if ('throws' in action) return 'gui.geometry.cycle';
    if (path?.endsWith('.pixelRectangle')) return 'gui.geometry.pixels';
    return 'set' in action ? 'gui.constraint.dynamic' : 'gui.geometry.two-of-three';
  },
};
