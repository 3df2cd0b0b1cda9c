import type { Axis } from '../../browser/geometry.js';
import type { Controls } from './Controls.js';

const MOST_TURNS = 40;

/** Turns the wheel until the area stops. Says whether it did. */
export async function wheelToEnd(controls: Controls, axis: Axis, way: number): Promise<boolean> {
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const before = controls.reading.state.offset;
    await controls.wheel(axis, way * 2 ** Math.min(turn + 2, 8));
    if (String(controls.reading.state.offset) === String(before)) return true;
  }
  return false;
}
