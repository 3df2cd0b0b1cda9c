/** The laws that only a view on a page is held to. */

import { readAxis } from '../AxisReading.js';

import { axisLaw, BLEMISH, holds, roomOf, round, staysStill, wholeLaw } from './law.js';
import type { ViewLaw } from './law.js';
import { said } from './sentences.js';
import { hasRoom, LEAST_ROOM, wheelAxis, wheelLaw } from './wheelLaws.js';

/** Frames for which a page may show nothing while it fetches: 700 ms. */
export const FRAMES_TO_FETCH = 14;

/** These apply on a page alone. */
export const pageLaws: ViewLaw[] = [
  wheelLaw('nested-wheel', (moment, notches) => {
    const { now, was, state, wheelRun } = moment;
    const used = Math.abs(now.offset - was.offset);
    if (
      used === 0 ||
      wheelRun?.turns !== 1 ||
      !hasRoom(moment, now, Math.sign(notches), LEAST_ROOM)
    )
      return undefined;
    return holds((state.pushed ?? 0) < LEAST_ROOM, () =>
      said('wheel-scrolls-page-too', { moved: round(used), page: round(state.pushed ?? 0) }),
    );
  }),

  wheelLaw('nested-wheel', (moment, notches) => {
    const { was, state, place, axis, memory } = moment;
    if (wheelAxis(moment) !== axis || !Number.isInteger(notches)) return undefined;
    if (roomOf(was, Math.sign(notches)) > 0) return undefined;
    // What is around it may have room only where it stands now.
    const key = `hands on ${axis} ${Math.sign(notches)} ${Object.values(state.viewport).join()}`;
    const isHandedOn = (state.pushed ?? 0) >= LEAST_ROOM;
    if (place.region === 'content') memory.set(key, Number(isHandedOn));
    if (place.axis !== axis || memory.get(key) !== 1) return undefined;
    return holds(isHandedOn, () => ({
      ...said('bar-keeps-wheel-from-page'),
      minor: true,
    }));
  }),

  wholeLaw('stray-press', (moment) => {
    const { action, hold, state } = moment;
    if (action.op !== 'press' || hold?.button !== 'left') return undefined;
    return hold.place.region !== 'thumb'
      ? undefined
      : holds((state.pushed ?? 0) < LEAST_ROOM, () =>
          said('thumb-press-scrolls-page', { page: round(state.pushed ?? 0) }),
        );
  }),

  // On a page that button opens a menu. Firefox's own bar follows GTK, where it scrolls; only a home-made one has `hold`.
  axisLaw('stray-press', (moment) => {
    const { action, hold } = moment;
    if (!moment.has('hold') || action.op === 'move') return undefined;
    if (hold?.button !== 'right' || hold.place.region !== 'track') return undefined;
    const verdict = staysStill(moment, said('right-press-on-track-scrolls'));
    return verdict === true || { ...verdict, minor: true };
  }),

  axisLaw('no-blank', ({ state, action, memory, axis, now }) => {
    if (axis !== 'X' || state.blank === undefined) return undefined;
    const frames =
      state.blank && action.op === 'tick' ? (memory.get('blank frames') ?? 0) + action.frames : 0;
    memory.set('blank frames', frames);
    return holds(frames <= FRAMES_TO_FETCH, () =>
      said('grid-goes-blank', { offset: round(now.offset), range: round(now.maxOffset) }),
    );
  }),

  // The range of a page is read from the page, and may grow with the offset. Content that loads comes in larger pieces.
  axisLaw('offset-in-range', (moment) => {
    const { wheelRun: run, now, axis } = moment;
    if (!run || run.notches < 0 || wheelAxis(moment) !== axis) return undefined;
    const start = readAxis(run.state, axis);
    const crept = now.offset - start.offset;
    if (roomOf(start, 1) > 0 || crept > BLEMISH * run.turns) return undefined;
    return holds(crept <= LEAST_ROOM, () =>
      said('creeps-past-end', { turns: run.turns, crept: round(crept) }),
    );
  }),
];
