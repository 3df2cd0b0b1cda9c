import { NOTCH } from '../../browser/Driver.js';
import type { Axis, Pair } from '../../browser/geometry.js';
import { Refused } from '../../browser/Tab.js';
import type { Controls } from './Controls.js';
import { COVERED } from './Controls.js';

export interface WheelProbe {
  /** How far it scrolls for a pixel of the wheel. 0 where the wheel does nothing. */
  readonly gain: number;
  /** Those of the other candidates whose content moves when this one's does. */
  readonly followers: readonly string[];
}

/** Turns the wheel once over the area, or else over what covers it, and sees what moves. */
export async function probeWheel(
  controls: Controls,
  axis: Axis,
  others: readonly string[],
): Promise<WheelProbe> {
  const { tab } = controls;
  const tryAt = async (point: Pair): Promise<WheelProbe | undefined> => {
    await controls.move(point);
    const { offset, max, length } = controls.on(axis);
    const way = offset < max / 2 ? 1 : -1;
    const before = await tab.ask('placesOf', others, axis);
    // What snaps may fall back from one notch.
    const turns = [NOTCH, Math.max(NOTCH, length)];
    let turned = NOTCH;
    const hasMoved = await controls.insist(async () => {
      turned = turns.shift() ?? NOTCH;
      await controls.turn(axis, way * turned);
      await controls.settleScroll();
    });
    if (!hasMoved) return undefined;
    const after = await tab.ask('placesOf', others, axis);
    const moved = Math.abs(controls.on(axis).offset - offset);
    const isCutShort = moved >= (way > 0 ? max - offset : offset) - 1 && moved < turned;
    return {
      gain: isCutShort ? 1 : moved / turned,
      followers: others.filter((_, at) => before[at] !== after[at]),
    };
  };
  const { clear } = controls.reading.state;
  const plain = clear && (await tryAt([clear[0], clear[1]]));
  if (plain) return plain;
  for (const point of await tab.ask('coveredPoints')) {
    const passed = await tryAt(point);
    if (!passed) continue;
    await tab.ask('notePassing', point);
    await controls.settle();
    return passed;
  }
  if (!clear) throw new Refused(COVERED);
  return { gain: 0, followers: [] };
}
