import { contains, inset } from '../../../core/shapes.js';
import type { ViewState } from '../../../core/view/View.js';
import type { Moment, ViewLaw } from '../ViewLaw.js';
import { round } from './law.js';

/** Enough of a viewport, and of a range, that a notch must show. */
const LEAST_VIEWPORT = 40;
const LEAST_ROOM = 4;
/** Keeps the pointer clear of the edges, and of an overlay bar. */
const MARGIN = 16;

function isWellInside({ pointer }: Moment, { viewport }: ViewState): boolean {
  return (
    pointer !== null &&
    viewport.height >= LEAST_VIEWPORT &&
    contains(inset(viewport, MARGIN), pointer)
  );
}

function hasRoom({ offset, maxOffset }: ViewState, notches: number): boolean {
  return (notches > 0 ? maxOffset.y - offset.y : offset.y) >= LEAST_ROOM;
}

/** A law about a vertical turn of the wheel over a view, with no button held. */
function wheelLaw(
  clause: string,
  check: (moment: Moment, notches: number) => string | false,
): ViewLaw {
  return {
    clause,
    check(moment) {
      const { action, before } = moment;
      if (action.op !== 'wheel' || action.shift || moment.anyButtonHeld || !moment.has('vertical'))
        return null;
      return (isWellInside(moment, before) && check(moment, action.notches)) || null;
    },
  };
}

export const wheelLaws: ViewLaw[] = [
  wheelLaw('view.wheel-direction', ({ isAlone, state, before }, notches) => {
    // What is left over from a fraction the other way may use up one notch.
    const isStuck =
      isAlone &&
      Math.abs(notches) >= 2 &&
      hasRoom(before, notches) &&
      state.offset.y === before.offset.y;
    return (
      isStuck && `${notches} notches over the viewport left the offset at ${round(state.offset.y)}`
    );
  }),

  wheelLaw('view.wheel-fractions', ({ isAlone, state, wheelRun: run }, notches) => {
    if (!isAlone || !run || Number.isInteger(notches) || Math.abs(run.notches) < 1.5) return false;
    const isStuck = hasRoom(run.state, notches) && state.offset.y === run.state.offset.y;
    return (
      isStuck &&
      `${run.turns} turns that add up to ${round(run.notches)} notches left the offset at ${round(state.offset.y)}`
    );
  }),

  wheelLaw('view.nested-wheel', (moment, notches) => {
    const { inner, state, before } = moment;
    if (!inner || !isWellInside(moment, inner.before)) return false;
    const usedItAll =
      inner.state.offset.y !== inner.before.offset.y && hasRoom(inner.state, notches);
    return (
      usedItAll &&
      state.offset.y !== before.offset.y &&
      'one turn scrolled both this view and the one inside it'
    );
  }),

  wheelLaw('view.idle-inner-wheel', (moment, notches) => {
    const { inner, state, before } = moment;
    if (
      !inner ||
      !isWellInside(moment, inner.before) ||
      !Number.isInteger(notches) ||
      notches === 0
    )
      return false;
    const isIdle = inner.before.maxOffset.x === 0 && inner.before.maxOffset.y === 0;
    const isStuck = isIdle && hasRoom(before, notches) && state.offset.y === before.offset.y;
    return isStuck && 'the view inside it has nothing to scroll, and yet took the wheel';
  }),
];
