import { boxOf, hover, set, settle } from './gestures.mjs';

const VIEWPORT = '#root [data-overlayscrollbars-viewport], #root .os-viewport';
const BAR = '.os-scrollbar-vertical';
const THUMB = `${BAR} .os-scrollbar-handle`;
const lengthOfThumb = async (page) => (await boxOf(page, THUMB)).height;

export default {
  'overlayscrollbars-smooth-drag': {
    async measure(page) {
      const [x, y] = await hover(page, THUMB);
      await page.mouse.down();
      // Read as the move is handled, before an animation could run.
      const offset = page.$eval(
        VIEWPORT,
        (viewport) =>
          new Promise((done) => {
            document.addEventListener(
              'pointermove',
              () => setTimeout(() => done(viewport.scrollTop)),
              true,
            );
          }),
      );
      await settle(page);
      await page.mouse.move(x, y + 200);
      return offset;
    },
    isBug: (offset) => offset < 900,
  },
  'overlayscrollbars-rtl-thumb': {
    async measure(page) {
      await set(page, VIEWPORT, { scrollLeft: -840 });
      const thumb = await boxOf(page, '.os-scrollbar-horizontal .os-scrollbar-handle');
      return thumb.left - (await boxOf(page, '#root')).left;
    },
    isBug: (start) => Math.abs(start) > 6,
  },
  'overlayscrollbars-press-moves-page': {
    async measure(page) {
      await page.evaluate(() => scrollTo(0, 630));
      await page.mouse.click(
        ...(await boxOf(page, THUMB).then(({ x, bottom }) => [x + 3, bottom - 5])),
      );
      await settle(page);
      return page.evaluate(() => scrollY);
    },
    isBug: (offset) => offset !== 630,
  },
  'overlayscrollbars-details-opened': {
    async measure(page) {
      const details = '<details><div style="height: 1600px"></div></details>';
      await page.$eval(
        '.content',
        (content, html) => content.insertAdjacentHTML('beforeend', html),
        details,
      );
      await settle(page);
      await set(page, 'details', { open: true });
      return lengthOfThumb(page);
    },
    isBug: (length) => length > 50,
  },
};
