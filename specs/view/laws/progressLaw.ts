import { coordinate } from '../../../core/shapes.js';
import { axisLaw, fineTolerance, isOutOfRange, round, within } from './law.js';
import { said } from './sentences.js';

/** A share may be told in whole percent. */
const HALF_A_PERCENT = 0.005;

/** A share that is shown in place of a thumb is held to the offset as a thumb is. */
export const progressLaw = axisLaw('progress', (moment) => {
  const { state, now, axis, habit } = moment;
  if (!state.progress || !moment.has('progress') || now.maxOffset < 1 || isOutOfRange(moment, now))
    return undefined;
  const told = coordinate(state.progress, axis);
  const offset = habit.mirrored ? now.maxOffset - now.offset : now.offset;
  return within(
    Math.abs(told * now.maxOffset - offset),
    { tolerance: fineTolerance(moment), rounding: HALF_A_PERCENT * now.maxOffset },
    () =>
      said('wrong-progress', {
        offset: round(offset),
        range: round(now.maxOffset),
        told: round(100 * told),
        due: round((100 * offset) / now.maxOffset),
      }),
  );
});
