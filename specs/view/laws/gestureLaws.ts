import { clamp } from '../../../core/numbers.js';
import { contains, coordinate, inset, otherAxis } from '../../../core/shapes.js';
import type { Axis } from '../../../core/shapes.js';
import { readAxis } from '../AxisReading.js';
import type { AxisReading } from '../AxisReading.js';
import type { ViewLaw } from '../ViewLaw.js';
import { axisLaw, round, tolerance, underOneUnit } from './law.js';
import type { AxisMoment } from './law.js';

/** A toolkit may wait for this much travel before it starts a drag. */
const DRAG_THRESHOLD = 4;
/** Farther than this from the track, a drag may return to where it began. */
const SNAP_BACK_FROM = 40;

const KEY_DIRECTIONS = new Map([
  ...['ArrowUp', 'ArrowLeft', 'PageUp', 'Home'].map((key) => [key, -1] as const),
  ...['ArrowDown', 'ArrowRight', 'PageDown', 'End'].map((key) => [key, 1] as const),
]);

interface Grip {
  /** -1 and 1 are the track before and after the thumb, and 0 the thumb. */
  readonly side: -1 | 0 | 1;
  /** From the start of the track. */
  readonly along: number;
  readonly atPress: AxisReading;
}

/** What the held button went down on. A press too near an edge to be sure of counts as none. */
function gripOn(moment: AxisMoment, axis: Axis = moment.axis): Grip | null {
  const { hold } = moment;
  if (!hold || !moment.isAlone) return null;
  const atPress = readAxis(hold.state, axis);
  const { track, thumb, gapBefore, thumbLength } = atPress;
  const margin = Math.floor(tolerance(moment));
  if (!track || !thumb || thumbLength <= 0 || !contains(inset(track, margin), hold.at)) return null;
  const crossing = readAxis(hold.state, otherAxis(axis)).track;
  if (crossing && contains(crossing, hold.at)) return null;
  const along = coordinate(hold.at, axis) - coordinate(track, axis);
  if (contains(inset(thumb, margin), hold.at)) return { side: 0, along, atPress };
  if (along < gapBefore - margin) return { side: -1, along, atPress };
  return along >= gapBefore + thumbLength + margin ? { side: 1, along, atPress } : null;
}

function shift({ now, was }: AxisMoment): number {
  return now.offset - was.offset;
}

function hasMoved(moment: AxisMoment): boolean {
  return Math.abs(shift(moment)) > underOneUnit(moment);
}

function wentAgainst(moment: AxisMoment, direction: number): boolean {
  return shift(moment) * direction < -underOneUnit(moment);
}

function change({ now, was }: AxisMoment): string {
  return `the offset from ${round(was.offset)} to ${round(now.offset)}`;
}

export const gestureLaws: ViewLaw[] = [
  axisLaw('view.grab-no-jump', (moment) => {
    const jumped = moment.action.op === 'press' && gripOn(moment)?.side === 0 && hasMoved(moment);
    return jumped && `pressing the thumb changed ${change(moment)}`;
  }),

  axisLaw('view.drag-follows', (moment) => {
    const { action, hold, pointer, now, axis } = moment;
    const grip = gripOn(moment);
    if (
      action.op !== 'move' ||
      !hold ||
      !pointer ||
      grip?.side !== 0 ||
      !now.track ||
      now.maxOffset <= 0
    )
      return null;
    const free = now.gapBefore + now.gapAfter;
    const mayRest =
      hold.reach <= DRAG_THRESHOLD || !contains(inset(now.track, -SNAP_BACK_FROM), pointer);
    if (free <= 0 || (mayRest && Math.abs(now.offset - grip.atPress.offset) <= tolerance(moment)))
      return null;
    const travel = coordinate(pointer, axis) - coordinate(hold.at, axis);
    const due = clamp(grip.atPress.gapBefore + travel, 0, free);
    // The offset moves in whole units, each of which may be several pixels of track.
    const isOff = Math.abs(now.gapBefore - due) > tolerance(moment) + 1 + free / now.maxOffset;
    return (
      isOff &&
      `after a drag of ${round(travel)} from ${round(grip.atPress.gapBefore)} the thumb is at ${round(now.gapBefore)}, not near ${round(due)}`
    );
  }),

  axisLaw('view.release-ends-drag', (moment) => {
    const moved = moment.action.op === 'move' && !moment.anyButtonHeld && hasMoved(moment);
    return moved && `a move with no button held changed ${change(moment)}`;
  }),

  axisLaw('view.axes-independent', (moment) => {
    const moved = gripOn(moment, otherAxis(moment.axis)) !== null && hasMoved(moment);
    return moved && `working the other bar changed ${change(moment)}`;
  }),

  axisLaw('view.track-direction', (moment) => {
    const side = gripOn(moment)?.side ?? 0;
    const isWrong = moment.action.op === 'press' && wentAgainst(moment, side);
    return (
      isWrong && `a press ${side < 0 ? 'before' : 'after'} the thumb changed ${change(moment)}`
    );
  }),

  axisLaw('view.track-hold-stops', (moment) => {
    const { now, hold } = moment;
    const grip = gripOn(moment);
    if (
      moment.action.op !== 'tick' ||
      hold?.reach !== 0 ||
      !grip ||
      grip.side === 0 ||
      !hasMoved(moment)
    )
      return null;
    if (wentAgainst(moment, grip.side))
      return `holding the track turned back, and changed ${change(moment)}`;
    const beyond =
      grip.side > 0 ? now.gapBefore - grip.along : grip.along - now.gapBefore - now.thumbLength;
    return (
      beyond > tolerance(moment) + 1 &&
      `holding the track took the thumb ${round(beyond)} past the pointer`
    );
  }),

  axisLaw('view.wheel-direction', (moment) => {
    const { action } = moment;
    const isWrong =
      action.op === 'wheel' &&
      !moment.anyButtonHeld &&
      wentAgainst(moment, Math.sign(action.notches));
    return isWrong && `${action.notches} notches changed ${change(moment)}`;
  }),

  axisLaw('view.key-direction', (moment) => {
    const { action } = moment;
    const isWrong =
      action.op === 'key' &&
      !moment.anyButtonHeld &&
      wentAgainst(moment, KEY_DIRECTIONS.get(action.key) ?? 0);
    return isWrong && `${action.key} changed ${change(moment)}`;
  }),

  axisLaw('view.idle', (moment) => {
    const { now, was } = moment;
    if (moment.action.op !== 'tick' || moment.anyButtonHeld) return null;
    if (hasMoved(moment)) return `time alone changed ${change(moment)}`;
    const flickers =
      !now.track !== !was.track ||
      Math.abs(now.viewportLength - was.viewportLength) > underOneUnit(moment);
    return (
      flickers &&
      `time alone changed the layout: the viewport went from ${round(was.viewportLength)} to ${round(now.viewportLength)}`
    );
  }),
];
