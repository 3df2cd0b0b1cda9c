/** How a person takes an area somewhere: by the wheel alone. The pointer must be over it. */
import { NOTCH } from '../../browser/Driver.js';
import type { Axis } from '../../browser/geometry.js';
import type { Controls } from './Controls.js';

/** Firefox, and many a script, keeps one turn to a page or less. */
export const MOST_TURNS = 60;
/** Pixels. Nobody goes on turning for a move of no more. */
export const CREEP = 2;
/** Notches. */
const LONGEST_TURN = 256;

/** Turns the wheel until the area stops. Says whether it did. */
export async function wheelToEnd(
  controls: Controls,
  axis: Axis,
  way: number,
  mostTurns = MOST_TURNS,
): Promise<boolean> {
  for (let turn = 0; turn < mostTurns; turn++) {
    const { offset, max } = controls.on(axis);
    const room = way > 0 ? max - offset : offset;
    const pixels = Math.max(Math.ceil(room), NOTCH * Math.min(2 ** turn, LONGEST_TURN));
    await controls.hover();
    const hasMoved = await controls.insist(async () => {
      await controls.turn(axis, way * Math.min(pixels, 2 ** 24));
      await controls.settleScroll(true);
    });
    if (!hasMoved || Math.abs(controls.on(axis).offset - offset) <= CREEP) return true;
  }
  return false;
}

/** Near enough that a person would stop turning. `gain` is how far it scrolls for a pixel of the wheel. */
export async function wheelNear(
  controls: Controls,
  axis: Axis,
  target: number,
  gain: number,
): Promise<void> {
  await controls.hover();
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const { offset, length } = controls.on(axis);
    const left = target - offset;
    if (Math.abs(left) < (turn === 0 ? 1 : length / 2)) break;
    const hasMoved = await controls.insist(async () => {
      await controls.turn(axis, Math.round(left / gain));
      await controls.settleScroll(true);
    });
    if (!hasMoved) break;
  }
}
