import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import type { Button } from '../../../core/screen/Gesture.js';
import type { Move } from '../../../harness/fuzz/SequenceGenerator.js';
import type { Step } from '../../../harness/scenario/Step.js';
import type { SubjectInfo } from '../../../harness/subjects/protocol/messages.js';
import { between, key, sequence, weigher, weighted } from '../../fuzz/arbitraries.js';
import { along, AXES, call, moveAlong } from '../compose/pieces.js';
import type { AxisName } from '../compose/pieces.js';
import { AS_FOUND, goTo, scale, turn } from './pieces.js';

const tenths = (least: number, most: number): Arbitrary<number> =>
  between(least, most).map((n) => n / 10);

/** What the fuzzer plays on a view that is taken as it is found. */
export function foundSequences(subjects: readonly SubjectInfo[]): Arbitrary<Move[]> {
  const given = weigher(subjects);
  const onAxis = (axis: AxisName): Arbitrary<Move> => {
    const resize = weighted<Step>(
      [2, tenths(6, 9).map((times) => scale('setSize', axis, times))],
      [
        3,
        fc.constantFrom(0.3, 0.5, 0.8, 1.5, 3).map((times) => scale('setContentSize', axis, times)),
      ],
    );
    const stride = fc
      .tuple(between(-80, 80), weighted([3, fc.constant(0)], [1, between(-60, 60)]))
      .map(([forward, aside]) => moveAlong(axis, forward, aside));
    const gesture = fc
      .tuple(
        weighted([3, fc.constant('thumb')], [2, fc.constant('track')]),
        tenths(1, 9),
        weighted<Button>([5, fc.constant('left')], [1, fc.constantFrom('middle', 'right')]),
        fc.array(
          weighted<Step>([8, stride], [1, resize], [given(2, 'hold'), fc.constant({ tick: 12 })]),
          { maxLength: 3 },
        ),
        stride,
      )
      .map(([part, at, button, during, after]): Move => [
        { move: `v.${axis}.${part}`, at: along(axis, at, 0.5) },
        { press: button },
        ...during,
        { release: button },
        after,
      ]);
    const notches = weighted(
      [4, between(-3, 3)],
      [given(1, 'wheel-fractions'), fc.constantFrom(0.5, -0.5)],
    );
    return weighted<Move>(
      [4, tenths(0, 10).map((share) => goTo(axis, share, given(1, 'wheel-only') > 0))],
      [3, resize.map((step) => [step])],
      [1, tenths(8, 10).map((share) => [call('scaleWindow', share, share)])],
      [given(6, 'pointer'), gesture],
      [
        given(4, 'wheel'),
        fc
          .array(notches, { minLength: 1, maxLength: 3 })
          .map((all) => [{ move: 'v.clear' }, ...all.map((each) => turn(axis, each))]),
      ],
      [given(3, 'keys'), key.map((name) => [{ key: name }])],
    );
  };
  const move = weighted(...AXES.map((axis) => [given(1, axis), onAxis(axis)] as const));
  return sequence(fc.constant([[...AS_FOUND]]), move, 16).map((moves) =>
    moves.flat().map((step) => [step]),
  );
}
