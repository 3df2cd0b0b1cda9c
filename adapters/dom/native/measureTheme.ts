import type { Pointer } from '../browser/Pointer.js';
import type { BrowserTab } from '../browser/BrowserTab.js';
import { mountLibrary } from '../page/mountLibrary.js';
import { createElements, furnishContent, furnishHost, scrollTo } from '../page/views.js';
import type { Clock } from '../time/Clock.js';
import { findThumb } from './findThumb.js';
import { takePicture } from './takePicture.js';
import type { Theme } from './Theme.js';

const NAME = 'probe';
const SIDE = 200;
const MIDDLE = 50_000;
const LONGEST_ARROW = 31;

/**
 * An arrow button has the colour of the track, so no picture shows where it ends. Clicks do: the
 * track scrolls by a page, and the button by much less. They also show a thumb that is larger than
 * its paint, as Firefox's is: a click on it scrolls nothing. It needs an empty page.
 */
export async function measureTheme(tab: BrowserTab, mouse: Pointer, clock: Clock): Promise<Theme> {
  await tab.run(createElements, NAME, null);
  await tab.run(furnishHost, NAME, [SIDE, SIDE]);
  await tab.run(furnishContent, NAME, [100, 2 * MIDDLE], 0);
  await tab.run(mountLibrary, NAME, 'chromium');
  await tab.run(scrollTo, NAME, 0, MIDDLE);
  await clock.settle();
  const bar = (await tab.read(NAME)).gutters.vertical?.area;
  if (!bar) {
    throw new Error(
      'this browser draws overlay scroll bars, which cannot be read. On macOS, set "Show scroll bars" to "Always".',
    );
  }
  const picture = await takePicture(tab);

  const offset = async (): Promise<number> => (await tab.read(NAME)).state.offset[1];
  /** How far back a click there scrolls, if it does within that many waits. */
  const scrollsBy = async (along: number, waits: number): Promise<number> => {
    const before = await offset();
    await mouse.move({ x: bar[0] + Math.floor(bar[2] / 2), y: bar[1] + along });
    await mouse.click();
    for (let wait = 0; wait < waits; wait++) {
      await clock.settle();
      const moved = before - (await offset());
      if (moved !== 0) return moved;
    }
    return 0;
  };
  const isTrack = async (along: number): Promise<boolean> => {
    await tab.run(scrollTo, NAME, 0, MIDDLE);
    await clock.settle();
    const moved = await scrollsBy(along, 30);
    if (moved === 0) throw new Error("a click on the browser's own scroll bar does not scroll");
    return moved > SIDE / 2;
  };
  let [arrow, beyond] = [0, LONGEST_ARROW];
  while (arrow < beyond) {
    const along = Math.floor((arrow + beyond) / 2);
    if (await isTrack(along)) beyond = along;
    else arrow = along + 1;
  }

  const thumb = findThumb(picture, bar, 'vertical', { arrow, thickness: bar[2], margin: 0 });
  if (!thumb) throw new Error("the thumb of the browser's own scroll bar cannot be made out");
  await tab.run(scrollTo, NAME, 0, MIDDLE);
  await clock.settle();
  let margin = 0;
  while (margin < bar[2] && (await scrollsBy(thumb[0] - margin - 1, 4)) === 0) margin++;
  return { thickness: bar[2], arrow, margin, minThumb: thumb[1] - thumb[0] + 2 * margin };
}
