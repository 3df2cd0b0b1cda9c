/** Steps for a view that is played as it is found. Every length is a share of one that it has. */
import type { Value } from '../../../harness/base/values/Value.js';
import type { Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';
import { along, call } from '../compose/pieces.js';
import type { AxisName } from '../compose/pieces.js';

export type Written = readonly [
  law: string,
  name: string,
  needs: ViewCapability | false,
  steps: readonly (Step | Step[])[],
];

/** The steps that go to a share of the range. */
export type Go = (share: number) => Step[];

export const [PRESS, RELEASE]: readonly [Step, Step] = [{ press: 'left' }, { release: 'left' }];

/** A bar may show only under the pointer. */
export const AS_FOUND: readonly Step[] = [{ new: 'view', as: 'v' }, { move: 'v.clear' }];

/** More notches than any range holds. */
const FAR = 400;

export const LENGTHS = {
  setSize: { horizontal: 'width', vertical: 'height' },
  setContentSize: { horizontal: 'contentWidth', vertical: 'contentHeight' },
} as const;

export function across(axis: AxisName): AxisName {
  return axis === 'vertical' ? 'horizontal' : 'vertical';
}

export function turn(axis: AxisName, wheel: number): Step {
  return { wheel, ...(axis === 'horizontal' && { shift: true }) };
}

/** To a share of the range. Where there is only the wheel, to an end or a little way in. */
export function goTo(axis: AxisName, share: number, isWheelOnly: boolean): Step[] {
  if (isWheelOnly)
    return [
      { move: 'v.clear' },
      turn(axis, share === 1 ? FAR : -FAR),
      ...(share % 1 ? [turn(axis, Math.ceil(3 * share))] : []),
    ];
  const offset: Value =
    share === 0 ? 0 : { read: `v.${axis}.maxOffset`, ...(share !== 1 && { times: share }) };
  return [call('scrollTo', ...along<Value>(axis, offset, 0))];
}

/** Makes the view, or its content, so many times as long as it is, or as `of` is. */
export function scale(
  method: 'setSize' | 'setContentSize',
  axis: AxisName,
  times: number,
  of?: string,
): Step {
  const lengthOn = (each: AxisName): string => `v.${LENGTHS[method][each]}`;
  return call(
    method,
    ...along<Value>(
      axis,
      { read: of ?? lengthOn(axis), ...(times !== 1 && { times }) },
      { read: lengthOn(across(axis)) },
    ),
  );
}
