/** The first edition judged only views, and often less finely than today's laws do. */
import { contains, inset } from '../../core/shapes.js';
import { ROOM_FOR_ANY_BAR } from '../view/laws/barNeedLaws.js';
import { EPSILON, GENEROUS_MIN_THUMB, isCells, paddedLength, tolerance } from '../view/laws/law.js';
import type { Breach } from '../view/laws/law.js';
import { hasRoomForThumb, missOfLength } from '../view/laws/thumbLaws.js';
import { hasInnerReachedEnd, hasRoom, LEAST_ROOM } from '../view/laws/wheelLaws.js';
import type { Moment } from '../view/watch/Moment.js';

export type Condition = (moment: Moment, breach: Breach) => boolean;

interface Known {
  /** It was checked in every scenario. */
  readonly asLaw?: Condition | true;
  /** It was checked only by `expect` steps, in the scenarios that cover its clause. */
  readonly asExpectation?: Condition | true;
}

const LAW: Known = { asLaw: true };
const EXPECTATION: Known = { asExpectation: true };

const beyondTolerance: Condition = (moment, { miss = 0 }) => miss > tolerance(moment);
const clearlyBeyondTolerance: Condition = (moment, { miss = 0 }) =>
  miss > tolerance(moment) + EPSILON;

function notchesOf({ action }: Moment): number {
  return action.op === 'wheel' ? action.notches : 0;
}

/** Well inside a lone, large view. */
function isPlainTurn({ pointer, before, isAlone, action }: Moment): boolean {
  const isShifted = action.op === 'wheel' && action.shift;
  return (
    isAlone &&
    !isShifted &&
    pointer !== null &&
    before.viewport.height >= 40 &&
    contains(inset(before.viewport, 16), pointer)
  );
}

function isPlainTurnWithRoom(moment: Moment): boolean {
  return (
    isPlainTurn(moment) && hasRoom(moment, moment.was, Math.sign(notchesOf(moment)), LEAST_ROOM)
  );
}

/** By the left button on a lone view, and not just at its edge. */
const isPlainPress: Condition = ({ action, isAlone }, { minor }) =>
  action.op === 'press' && action.button === 'left' && isAlone && !minor;

/** By code. What is not here came later. */
export const FIRST_EDITION: Readonly<Record<string, Known>> = {
  'part-not-a-number': LAW,
  'offset-not-a-number': LAW,
  'wrong-range': LAW,
  'offset-out-of-range': LAW,
  'offset-not-clamped': LAW,
  'scroll-to-misses': { asLaw: beyondTolerance },
  'same-size-scrolls': EXPECTATION,
  'content-apart-from-offset': { asLaw: beyondTolerance },

  'wrong-viewport': LAW,
  'bar-missing': {
    asLaw: (moment) =>
      Math.min(moment.state.viewport.width, moment.state.viewport.height) >= ROOM_FOR_ANY_BAR &&
      paddedLength(moment) - moment.now.viewportLength > tolerance(moment),
  },
  'bar-though-all-fits': { asLaw: ({ bareViewport }) => bareViewport !== null },

  'thumb-sticks-out': LAW,
  'thumb-missing': {
    asLaw: (moment) =>
      hasRoomForThumb(moment, moment.metrics.minThumb ?? GENEROUS_MIN_THUMB) &&
      moment.now.maxOffset > tolerance(moment),
  },
  'thumb-short-of-start': { asLaw: clearlyBeyondTolerance },
  'thumb-short-of-end': { asLaw: clearlyBeyondTolerance },
  'thumb-changes-length': { asLaw: clearlyBeyondTolerance },
  'thumb-goes-backward': LAW,
  'wrong-thumb-length': {
    asLaw: (moment) =>
      moment.now.maxOffset > 0 &&
      missOfLength(moment, 0, moment.metrics.minThumb ?? GENEROUS_MIN_THUMB) >
        tolerance(moment) + 1 + EPSILON,
  },
  'wrong-thumb-position': LAW,

  'grab-jumps': LAW,
  'click-on-thumb-jumps': EXPECTATION,
  'thumb-leaves-pointer': { asLaw: (moment) => moment.isAlone && !isCells(moment) },
  'drag-stops-short': EXPECTATION,
  'drag-outlives-release': LAW,
  'bar-moves-other-axis': {
    asLaw: ({ isAlone, hold, action }) =>
      isAlone && hold?.place.region !== 'arrow' && action.op !== 'release',
  },
  'never-rests': LAW,
  'scrolls-by-itself': LAW,
  'layout-changes-by-itself': LAW,
  'track-press-goes-backward': LAW,
  'held-track-turns-back': LAW,
  'held-track-wavers': LAW,
  'held-track-passes-pointer': LAW,

  'wheel-goes-backward': LAW,
  'dead-wheel': {
    asLaw: (moment) => isPlainTurnWithRoom(moment) && Math.abs(notchesOf(moment)) >= 2,
    asExpectation: isPlainTurnWithRoom,
  },
  'wheel-outside-scrolls': EXPECTATION,
  'fractions-lost': { asLaw: isPlainTurn },
  'fractions-add-up-wrongly': EXPECTATION,
  'wheel-scrolls-both-views': {
    asLaw: (moment) =>
      moment.axis === 'Y' &&
      !moment.inner?.place.axis &&
      !hasInnerReachedEnd(moment, notchesOf(moment)),
  },
  'key-goes-backward': LAW,

  'press-reaches-hidden-content': {
    asLaw: (moment, breach) =>
      isPlainPress(moment, breach) &&
      moment.hold !== null &&
      !contains(inset(moment.before.viewport, -Math.ceil(tolerance(moment))), moment.hold.at),
  },
  'press-arrives-elsewhere': {
    asLaw: (moment, breach) => isPlainPress(moment, breach) && beyondTolerance(moment, breach),
  },
  'wrong-hover': LAW,
  'input-not-told': {
    asLaw: ({ action, hold }) =>
      action.op === 'wheel' || action.op === 'key' || hold?.place.region === 'thumb',
  },
};

/** The policy of each clause that it took for a bug. */
export const POLICIES_ONCE_BUGS: Readonly<Record<string, string>> = {
  'view.policy-held-thumb': 'waits',
  'view.idle-inner-wheel': 'takes it',
  'view.policy-still-hover': 'waits',
  'view.policy-extra-events': 'sends them',
  'view.policy-hold-end': 'centres',
};
