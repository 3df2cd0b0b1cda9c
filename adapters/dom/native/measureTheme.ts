import { crop, findThumb, pixelsOf } from '../../../harness/browser/ThumbReader.js';
import type { Mouse } from '../rig/Mouse.js';
import type { Stage } from '../rig/Stage.js';
import { mountLibrary } from '../page/mountLibrary.js';
import { createElements, furnishContent, furnishHost, scrollTo } from '../page/views.js';
import type { Time } from '../rig/Time.js';
import { lookOf } from './Theme.js';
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
export async function measureTheme(stage: Stage, mouse: Mouse, time: Time): Promise<Theme> {
  await stage.run(createElements, NAME, null);
  await stage.run(furnishHost, NAME, [SIDE, SIDE]);
  await stage.run(furnishContent, NAME, [100, 2 * MIDDLE], 0);
  await stage.run(mountLibrary, NAME, 'chromium');
  await stage.run(scrollTo, NAME, 0, MIDDLE);
  await time.settle();
  const bar = (await stage.read(NAME)).gutters.vertical?.area;
  if (!bar) {
    throw new Error(
      'this browser draws overlay scroll bars, which cannot be read. On macOS, set "Show scroll bars" to "Always".',
    );
  }
  const picture = crop(pixelsOf(await stage.screenshot()), bar);

  const offset = async (): Promise<number> => (await stage.read(NAME)).state.offset[1];
  /** How far back a click there scrolls, if it does within that many waits. */
  const scrollsBy = async (along: number, waits: number): Promise<number> => {
    const before = await offset();
    await mouse.move([bar[0] + Math.floor(bar[2] / 2), bar[1] + along]);
    await mouse.click();
    for (let wait = 0; wait < waits; wait++) {
      await time.settle();
      const moved = before - (await offset());
      if (moved !== 0) return moved;
    }
    return 0;
  };
  const isTrack = async (along: number): Promise<boolean> => {
    await stage.run(scrollTo, NAME, 0, MIDDLE);
    await time.settle();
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

  const thumb = findThumb(picture, bar[3], lookOf({ arrow, thickness: bar[2] }, 'vertical'));
  if (!thumb || thumb === 'covered')
    throw new Error("the thumb of the browser's own scroll bar cannot be made out");
  await stage.run(scrollTo, NAME, 0, MIDDLE);
  await time.settle();
  let margin = 0;
  while (margin < bar[2] && (await scrollsBy(thumb.from - margin - 1, 4)) === 0) margin++;
  return { thickness: bar[2], arrow, margin, minThumb: thumb.to - thumb.from + 2 * margin };
}
