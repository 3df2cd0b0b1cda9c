/** The methods of the kind `page`. Each is real input, by the real clock. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Value } from '../../base/values/Value.js';
import { Finger } from '../../browser/Finger.js';
import type { Axis, Pair } from '../../browser/geometry.js';
import { TICK_MS } from '../../browser/Patience.js';
import { PageError, Refused } from '../../browser/Tab.js';
import type { Tab } from '../../browser/Tab.js';
import type { Controls } from './Controls.js';
import { wheelNear, wheelToEnd } from './wheelTo.js';

const WHEEL_ACTS = ['wheelToEnd', 'wheelBy', 'wheelToPercent', 'wheelToPixel'];
/** A swipe is made of this many moves, a frame of 60 Hz apart. */
const STROKES = 10;
const STROKE_MS = 16;
/** A finger that rests this long before it lifts throws nothing. */
const REST_MS = 150;

export function isWheelAct(method: string): boolean {
  return WHEEL_ACTS.includes(method);
}

/** Gives the offset that the person was after: as far as can be, so far from here, or else the one that it came to. */
export async function wheelAct(
  controls: Controls,
  gains: ReadonlyMap<Axis, number>,
  method: string,
  [direction, amount]: readonly Value[],
): Promise<Pair> {
  const axis: Axis = direction === 'up' || direction === 'down' ? 'vertical' : 'horizontal';
  const way = direction === 'up' || direction === 'left' ? -1 : 1;
  const before = controls.on(axis);
  const gain = gains.get(axis) || 1;
  let wanted: number | undefined;
  if (method === 'wheelToEnd') {
    if (await wheelToEnd(controls, axis, way))
      wanted = way > 0 ? Math.max(before.max, controls.on(axis).max) : 0;
  } else if (method === 'wheelBy') {
    await controls.hover();
    await controls.turn(axis, way * Number(amount));
    await controls.settleScroll(true);
    // Where a script weighs the wheel, nobody knows how far it should go.
    if (Math.abs(gain - 1) < 0.02) wanted = before.offset + way * Number(amount);
  } else {
    const distance =
      method === 'wheelToPixel' ? Number(amount) : (before.max * Number(amount)) / 100;
    await wheelNear(controls, axis, Math.round(way > 0 ? distance : before.max - distance), gain);
  }
  const [x, y] = controls.reading.state.offset;
  return axis === 'vertical' ? [x, wanted ?? y] : [wanted ?? x, y];
}

/** An act that needs to know no area. Afterwards the page has come to rest, and may be another. */
export async function actOnPage(
  tab: Tab,
  method: string,
  args: readonly Value[],
): Promise<unknown> {
  const { driver } = tab;
  const [first, second, third] = args;
  const pointAt = async (): Promise<Pair> => {
    const point = await tab.ask('pointOf', first as string);
    if (!point) throw new Refused(`${first as string} is not in sight`);
    await tab.guard(driver.move(point));
    return point;
  };
  await tab.gate.shut();
  switch (method) {
    case 'shows':
      return (await tab.ask('pointOf', first as string)) !== null;
    case 'frame':
      return tab.guard(driver.screenshot());
    case 'tick':
      return sleep(Number(first) * TICK_MS);
    case 'reload':
    case 'back':
      if (!tab.navigate) throw new Refused("the page is someone else's, and stays where it is");
      return tab.navigate(method);
    case 'resizeWindow':
      await tab.guard(driver.resizeWindow([Number(first), Number(second)]));
      break;
    case 'pointAt':
      await pointAt();
      break;
    case 'click':
      await pointAt();
      for (const isDown of [true, false]) await tab.guard(driver.button('left', isDown));
      break;
    case 'press':
      await tab.guard(driver.key(first as string));
      break;
    case 'swipe':
      await swipe(tab, await pointAt(), [Number(second), Number(third)]);
      break;
    default:
      throw new Refused(`${method} needs the view that it is about`);
  }
  // The act may have led to another document, which is not there at the first look.
  await tab.enter().catch((error: unknown) => {
    if (!(error instanceof PageError)) throw error;
    return tab.enter();
  });
  return undefined;
}

async function swipe(tab: Tab, [x, y]: Pair, [dx, dy]: Pair): Promise<void> {
  if (!tab.driver.cdp) throw new Refused('only Chromium takes a finger');
  const finger = new Finger(tab.driver.cdp);
  await tab.guard(finger.touch('down', [x, y]));
  for (let stroke = 1; stroke <= STROKES; stroke++) {
    finger.pass(STROKE_MS);
    await tab.guard(
      finger.touch('move', [x + (dx * stroke) / STROKES, y + (dy * stroke) / STROKES]),
    );
  }
  finger.pass(REST_MS);
  await tab.guard(finger.touch('up', [x + dx, y + dy]));
}
