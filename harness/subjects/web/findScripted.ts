import { splitSelector } from '../../browser/axisApart.js';
import type { Axis } from '../../browser/geometry.js';
import { AXES } from '../../browser/geometry.js';
import type { Controls } from './Controls.js';
import { Refused } from '../../browser/Tab.js';
import { wheelToEnd } from './wheelToEnd.js';

interface Scripted {
  readonly axes: Axis[];
  byTransform: boolean;
  /** It moves too, but in another way. */
  apart?: Axis;
}

/** An area whose overflow is hidden scrolls on each axis where the wheel moves its content. */
export async function findScripted(controls: Controls, selector: string): Promise<Scripted> {
  const { tab } = controls;
  const found: Scripted = { axes: [], byTransform: false };
  if (!controls.reading.state.clear) return found;
  const only = splitSelector(selector).apart;
  await controls.hover();
  for (const axis of only ? [only] : AXES) {
    for (const way of [1, -1]) {
      await tab.ask('notePlaces');
      await controls.wheel(axis, way);
      const how = await tab.ask('findContent', axis, only !== undefined);
      if (!how) continue;
      if (how !== 'offset') await controls.wheel(axis, -way);
      if (how === 'transform') await findLimits(controls, axis);
      if (how === 'apart') found.apart = axis;
      else found.axes.push(axis);
      found.byTransform ||= how === 'transform';
      break;
    }
  }
  return found;
}

async function findLimits(controls: Controls, axis: Axis): Promise<void> {
  const { tab } = controls;
  await tab.ask('noteLimit', axis, 'start');
  for (const [end, toward] of [
    ['start', -1],
    ['end', 1],
  ] as const) {
    await controls.settle();
    if (!(await wheelToEnd(controls, axis, toward)))
      throw new Refused('the wheel moves it without end');
    await tab.ask('noteLimit', axis, end);
  }
  await controls.settle();
}
