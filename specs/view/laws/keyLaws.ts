import type { Axis } from '../../../core/shapes.js';
import type { Moment } from '../watch/Moment.js';
import {
  axisLaw,
  fineTolerance,
  goesToward,
  holds,
  paddedLength,
  roomOf,
  round,
  snapping,
  staysStill,
  within,
} from './law.js';
import type { Verdict, ViewLaw } from './law.js';
import { said } from './sentences.js';

const PAIRS = [
  ['ArrowUp', 'ArrowDown'],
  ['ArrowLeft', 'ArrowRight'],
  ['PageUp', 'PageDown'],
  ['Home', 'End'],
] as const;

export const KEY_WAYS: ReadonlyMap<string, number> = new Map(
  PAIRS.flatMap(([back, on]): [string, number][] => [
    [back, -1],
    [on, 1],
  ]),
);

/** The axis that a key must scroll, where its fellows show that it is meant to do something. */
function axisOfKey({ habits: { keys, bareBars }, has }: Moment, key: string): Axis | undefined {
  const pair = PAIRS.find((each) => each.some((name) => name === key));
  if (!keys || !pair) return undefined;
  const seen = keys.get(pair[0]) ?? keys.get(pair[1]);
  const isSideways = pair[0] === 'ArrowLeft';
  // A bare bar takes all four arrows for its own axis.
  if (!has('horizontal') || !has('vertical') || pair[0] === 'Home' || (isSideways && bareBars)) {
    const only = has('vertical') ? 'Y' : 'X';
    return seen ?? (keys.size === 0 && isSideways === (only === 'X') ? only : undefined);
  }
  const hasArrows = [...keys.keys()].some((name) => name.startsWith('Arrow'));
  const isMeant = seen !== undefined || keys.size === 0 || (hasArrows && key.startsWith('Arrow'));
  return isMeant ? (isSideways ? 'X' : 'Y') : undefined;
}

function keyLaw(
  name: string,

  check: (moment: Moment, key: string, way: number) => Verdict,
): ViewLaw {
  return axisLaw(name, (moment) => {
    const { action, isBusy } = moment;
    return action.op === 'key' && !isBusy
      ? check(moment, action.key, KEY_WAYS.get(action.key) ?? 0)
      : undefined;
  });
}

export const keyLaws: ViewLaw[] = [
  keyLaw('key-direction', (moment, key, way) => {
    // End may also go to the start of the last line.
    const isAside = /Home|End/.test(key) && moment.axis === 'X' && moment.has('vertical');
    const isMirrored =
      moment.axis === 'X' &&
      !key.startsWith('Arrow') &&
      (moment.habit.mirrored || moment.habit.startsAtEnd);
    return way === 0 || isAside || isMirrored
      ? undefined
      : goesToward(moment, way, said('key-goes-backward', { key }));
  }),

  keyLaw('keys-work', (moment, key, way) => {
    const { now, was, axis } = moment;
    if (
      axisOfKey(moment, key) !== axis ||
      !moment.hasFocus ||
      was.viewportLength < 1 ||
      moment.barPolicy[axis] === 'never'
    )
      return undefined;
    const isMirrored =
      axis === 'X' &&
      !key.startsWith('Arrow') &&
      (moment.habit.mirrored || moment.habit.startsAtEnd);
    if (roomOf(was, way) < 1 || isMirrored) return undefined;
    if (!/Home|End/.test(key))
      return holds(now.offset !== was.offset, () =>
        said('dead-key', { key, offset: round(now.offset), range: round(now.maxOffset) }),
      );
    // With overscroll it may stop where the content ends.
    const last = moment.has('overscroll')
      ? Math.min(now.maxOffset, paddedLength(moment) - now.viewportLength)
      : now.maxOffset;
    return within(
      way < 0 ? now.offset : last - now.offset,
      { tolerance: fineTolerance(moment) },
      () => ({
        ...said('key-stops-short', { key, offset: round(now.offset), range: round(now.maxOffset) }),
        due: { offset: way < 0 ? 0 : last },
      }),
    );
  }),

  keyLaw('axes-independent', (moment, key) => {
    const own = axisOfKey(moment, key);
    const { maxOffset } = moment.before;
    // A key whose own axis has nothing to scroll may work the other.
    if (
      !own ||
      own === moment.axis ||
      /Home|End/.test(key) ||
      (own === 'X' ? maxOffset.x : maxOffset.y) < 1
    )
      return undefined;
    return staysStill(moment, said('key-moves-other-axis', { key }), snapping(moment));
  }),

  keyLaw('keys-work', (moment, key) =>
    moment.outer && !moment.wasPressed
      ? staysStill(moment, said('key-moves-inner-view', { key }))
      : undefined,
  ),
];
