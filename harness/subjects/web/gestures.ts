/** The wheel, the keys and the way to an end, as a scenario asks for them. */
import type { Axis, Pair } from '../../browser/geometry.js';
import { Refused } from '../../browser/Tab.js';
import type { Controls } from './Controls.js';
import type { Survey } from './Survey.js';
import { CREEP, wheelToEnd } from './wheelTo.js';

/** A turn of more notches stands for turning until it stops. */
export const UNTIL_IT_STOPS = 100;

/** A feed has no end. */
const MOST_RECEDINGS = 3;

const KEYS = new Map<string, readonly [Axis, way: number]>([
  ['ArrowLeft', ['horizontal', -1]],
  ['ArrowRight', ['horizontal', 1]],
  ...['ArrowUp', 'PageUp', 'Home'].map((key) => [key, ['vertical', -1]] as const),
  ...['ArrowDown', 'PageDown', 'End'].map((key) => [key, ['vertical', 1]] as const),
]);

async function insistWhereThereIsRoom(
  controls: Controls,
  axis: Axis,
  way: number,
  gesture: () => Promise<void>,
): Promise<void> {
  const { offset, max } = controls.on(axis);
  const hasRoom = (way > 0 ? max - offset : offset) >= 1;
  await (hasRoom && !controls.isHeld() ? controls.insist(gesture) : gesture());
}

export async function turnWheel(
  { controls, byTransform, endless }: Survey,
  axis: Axis,
  notches: number,
): Promise<void> {
  const way = Math.sign(notches);
  if (!byTransform || Math.abs(notches) <= UNTIL_IT_STOPS || controls.isHeld())
    return insistWhereThereIsRoom(controls, axis, way, () => controls.wheel(axis, notches));
  if ((way > 0 && endless.includes(axis)) || !(await wheelToEnd(controls, axis, way)))
    throw new Refused('its end is too far for the wheel');
}

export async function pressKey(controls: Controls, key: string): Promise<void> {
  const [axis, way = 0] = KEYS.get(key) ?? [];
  if (!axis) throw new Refused('on a page, only scrolling keys are pressed');
  await insistWhereThereIsRoom(controls, axis, way, () => controls.key(key));
}

/** A page may grow as its end comes near, so an end that was asked for is followed. */
export async function scrollOnTo(controls: Controls, to: Pair): Promise<void> {
  const isEnd = controls.reading.state.maxOffset.map((max, at) => max > 0 && (to[at] ?? 0) >= max);
  let [x, y] = to;
  for (let round = 0; round <= MOST_RECEDINGS; round++) {
    await controls.scrollTo(x, y);
    const [right, bottom] = controls.reading.state.maxOffset;
    if (!(isEnd[0] && right > x + CREEP) && !(isEnd[1] && bottom > y + CREEP)) return;
    [x, y] = [isEnd[0] ? right : x, isEnd[1] ? bottom : y];
  }
}
