/** The laws that only a view on a page, taken as it is found, is held to. */
import { readAxis } from '../AxisReading.js';
import { axisLaw, BLEMISH, holds, roomOf, round, staysStill, wholeLaw } from './law.js';
import type { ViewLaw } from './law.js';
import { hasRoom, LEAST_ROOM, wheelAxis, wheelLaw } from './wheelLaws.js';

export const pageLaws: ViewLaw[] = [
  wheelLaw('nested-wheel', 2, (moment, notches) => {
    const { now, was, state, wheelRun } = moment;
    const used = Math.abs(now.offset - was.offset);
    if (
      !moment.has('as-found') ||
      used === 0 ||
      wheelRun?.turns !== 1 ||
      !hasRoom(moment, now, Math.sign(notches), LEAST_ROOM)
    )
      return undefined;
    return holds(
      (state.pushed ?? 0) < LEAST_ROOM,
      () =>
        `one turn scrolled it by ${round(used)}, and what is around it by ${round(state.pushed ?? 0)} as well`,
    );
  }),

  wheelLaw('nested-wheel', 2, (moment, notches) => {
    const { was, state, place, axis, memory } = moment;
    if (!moment.has('as-found') || wheelAxis(moment) !== axis || !Number.isInteger(notches))
      return undefined;
    if (roomOf(was, Math.sign(notches)) > 0) return undefined;
    // What is around it may have room only where it stands now.
    const key = `hands on ${axis} ${Math.sign(notches)} ${Object.values(state.viewport).join()}`;
    const isHandedOn = (state.pushed ?? 0) >= LEAST_ROOM;
    if (place.region === 'content') memory.set(key, Number(isHandedOn));
    if (place.axis !== axis || memory.get(key) !== 1) return undefined;
    return holds(isHandedOn, () => ({
      message:
        'at the end, a turn over the content scrolls the page, and one over the bar does not',
      minor: true,
    }));
  }),

  wholeLaw('stray-press', 2, (moment) => {
    const { action, hold, state } = moment;
    if (!moment.has('as-found') || action.op !== 'press' || hold?.button !== 'left')
      return undefined;
    return hold.place.region !== 'thumb'
      ? undefined
      : holds(
          (state.pushed ?? 0) < LEAST_ROOM,
          () => `a press on the thumb scrolled what is around it by ${round(state.pushed ?? 0)}`,
        );
  }),

  // On a page that button opens a menu. Firefox's own bar follows GTK, where it scrolls; only a home-made one has `hold`.
  axisLaw('stray-press', 2, (moment) => {
    const { action, hold } = moment;
    if (!moment.has('as-found') || !moment.has('hold') || action.op === 'move') return undefined;
    if (hold?.button !== 'right' || hold.place.region !== 'track') return undefined;
    const verdict = staysStill(moment, 'the right button, pressed on the track,');
    return verdict === true || { ...verdict, minor: true };
  }),

  // The range of a page is read from the page, and may grow with the offset. Content that loads comes in larger pieces.
  axisLaw('offset-in-range', 2, (moment) => {
    const { wheelRun: run, now, axis } = moment;
    if (!moment.has('as-found') || !run || run.notches < 0 || wheelAxis(moment) !== axis)
      return undefined;
    const start = readAxis(run.state, axis);
    const crept = now.offset - start.offset;
    if (roomOf(start, 1) > 0 || crept > BLEMISH * run.turns) return undefined;
    return holds(
      crept <= LEAST_ROOM,
      () => `at the end, ${run.turns} more turns scrolled on by ${round(crept)}, past the content`,
    );
  }),
];
