import { splitSelector } from '../../browser/axisApart.js';
import { NOTCH } from '../../browser/Driver.js';
import type { Axis } from '../../browser/geometry.js';
import { AXES } from '../../browser/geometry.js';
import type { Controls } from './Controls.js';
import { Refused } from '../../browser/Tab.js';
import { movesOnLater } from './probeSnapping.js';
import { MOST_TURNS, wheelToEnd } from './wheelTo.js';

const TURNS_TO_SHOW = 4;

interface Scripted {
  readonly axes: Axis[];
  byTransform: boolean;
  /** The axes whose end is further than the wheel gets in a while. */
  readonly endless: Axis[];
  /** It moves too, but in another way. */
  apart?: Axis;
}

/** An area whose overflow is hidden scrolls on each axis where the wheel moves its content. */
export async function findScripted(
  controls: Controls,
  selector: string,
  { led, selectors }: { readonly led: readonly Axis[]; readonly selectors: readonly string[] },
): Promise<Scripted> {
  const { tab } = controls;
  const found: Scripted = { axes: [], byTransform: false, endless: [] };
  const only = splitSelector(selector).apart;
  // What a script moves along with another area is a part of that, such as its header.
  const open = led.length > 0 ? controls.chosen.hidden.filter((axis) => !led.includes(axis)) : AXES;
  if (open.length === 0 && !only) return found;
  if (!controls.reading.state.clear) {
    // Whether what covers it hands the wheel on shows below.
    const [point] = await tab.ask('coveredPoints');
    if (!point) return found;
    await tab.ask('notePassing', point);
    await controls.settle();
  }
  await controls.hover();
  for (const axis of only ? [only] : open) {
    // A slider may fall back from a notch, and go on only for most of a slide.
    for (const way of [1, -1, Math.ceil(controls.on(axis).length / NOTCH)]) {
      await tab.ask('notePlaces');
      await controls.wheel(axis, way);
      const how = await tab.ask('findContent', axis, only !== undefined);
      if (!how) continue;
      if (how !== 'offset') await controls.wheel(axis, -way);
      if (how === 'transform' && !(await findLimits(controls, axis))) found.endless.push(axis);
      if (how === 'apart') found.apart = axis;
      else found.axes.push(axis);
      found.byTransform ||= how === 'transform';
      break;
    }
  }
  if (found.axes.length > 0 || led.length > 0 || only) return found;
  for (const axis of AXES) if (await followsThumb(controls, axis, selectors)) found.axes.push(axis);
  return { ...found, byTransform: found.axes.length > 0, endless: found.axes };
}

/** Whether the wheel moves a thumb, and the content of no area. */
async function followsThumb(
  controls: Controls,
  axis: Axis,
  others: readonly string[],
): Promise<boolean> {
  const { tab } = controls;
  const before = String(await tab.ask('placesOf', others, axis));
  for (const way of [1, -1]) {
    await tab.ask('notePlaces');
    // One notch may move the thumb of long content by less than a pixel.
    for (let turn = 0; turn < TURNS_TO_SHOW; turn++)
      await controls.turn(axis, way * TURNS_TO_SHOW * NOTCH);
    await controls.settleScroll();
    if (String(await tab.ask('placesOf', others, axis)) !== before) return false;
    if (!(await tab.ask('followThumb', axis))) continue;
    await controls.settle();
    return true;
  }
  return false;
}

/** Says whether it has found the end. */
async function findLimits(controls: Controls, axis: Axis): Promise<boolean> {
  const { tab } = controls;
  const toStart = async (): Promise<void> => {
    await controls.settle();
    if (!(await wheelToEnd(controls, axis, -1, 2 * MOST_TURNS)))
      throw new Refused('the wheel moves it round and round');
  };
  await tab.ask('noteLimit', axis, 'start');
  // What stretches past its ends has none until it has sprung back.
  controls.snapsLate ||= await movesOnLater(controls, axis);
  await toStart();
  await tab.ask('noteLimit', axis, 'start');
  await controls.settle();
  const hasEnd = await wheelToEnd(controls, axis, 1);
  await tab.ask('noteLimit', axis, hasEnd ? 'end' : 'no end');
  await toStart();
  return hasEnd;
}
