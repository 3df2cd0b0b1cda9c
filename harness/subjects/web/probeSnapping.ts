import type { Axis } from '../../browser/geometry.js';
import { FRAMES_TO_ARRIVE } from './Controls.js';
import type { Controls } from './Controls.js';
import type { Go } from './goToShare.js';
import { wheelToEnd } from './wheelTo.js';

/** Some time after a scroll, a script takes it on to a place near by, and leaves it there. */
export async function snapsLate(controls: Controls, axis: Axis, go: Go): Promise<boolean> {
  const start = controls.reading.state.offset;
  await go(axis, 0.37);
  const { offset, max, length } = controls.on(axis);
  await controls.tick(FRAMES_TO_ARRIVE);
  await controls.settle();
  const now = controls.on(axis);
  const moved = Math.abs(now.offset - offset);
  await controls.scrollTo(...start);
  return now.max === max && moved >= 1 && moved <= length && now.offset < max;
}

/** As a slider does: a turn twice as long does not go twice as far, or it goes far and then no further. */
export async function goesInSteps(controls: Controls, axis: Axis): Promise<boolean> {
  const distances: number[] = [];
  for (const notches of [0.3, 0.6]) {
    await wheelToEnd(controls, axis, -1);
    await controls.wheel(axis, notches);
    await controls.tick(FRAMES_TO_ARRIVE);
    await controls.settle();
    distances.push(controls.on(axis).offset);
  }
  await wheelToEnd(controls, axis, -1);
  const [short = 0, long = 0] = distances;
  // An editor goes three lines for any turn, and has no places of its own for that.
  const isFewLines = short > 0 && short < controls.on(axis).length / 5;
  return long < 1.5 * short + 1 && !isFewLines;
}

/** After a turn of the wheel it comes to rest, and later moves again. */
export async function movesOnLater(controls: Controls, axis: Axis): Promise<boolean> {
  await controls.wheel(axis, 1);
  const { offset } = controls.on(axis);
  await controls.tick(FRAMES_TO_ARRIVE);
  await controls.settle();
  return Math.abs(controls.on(axis).offset - offset) >= 1;
}
