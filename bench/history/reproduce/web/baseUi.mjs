import { hover, pull, read, set, settle, style, wheel } from './gestures.mjs';

const BAR = '.bar[data-orientation=vertical]';
const THUMB = `${BAR} .thumb`;
const offsetOf = (page) => read(page, '.viewport', 'scrollTop');

export default {
  'base-ui-right-button': {
    async measure(page) {
      await pull(page, BAR, 0, 0, 'right');
      return offsetOf(page);
    },
    isBug: (offset) => offset > 0,
  },
  'base-ui-wheel-over-bar': {
    async measure(page) {
      await hover(page, '.bar[data-orientation=horizontal]');
      await wheel(page, -100, 0);
      return read(page, '.viewport', 'scrollLeft');
    },
    isBug: (offset) => offset === 0,
  },
  'base-ui-bar-traps-wheel': {
    async measure(page) {
      await set(page, '.viewport', { scrollTop: 1280 });
      await hover(page, BAR);
      await wheel(page, 0, 100);
      return page.evaluate(() => scrollY);
    },
    isBug: (pageOffset) => pageOffset === 0,
  },
  'base-ui-no-room-for-thumb': {
    async measure(page) {
      await set(page, '.viewport', { scrollTop: 800 });
      await pull(page, THUMB, 0, 2);
      return offsetOf(page);
    },
    isBug: (offset) => offset < 800,
  },
  'base-ui-snaps-in-drag': {
    async measure(page) {
      await pull(page, THUMB, 0, 25);
      return offsetOf(page);
    },
    isBug: (offset) => Math.abs(offset - 125) > 10,
  },
  'base-ui-drag-outlives-bar': {
    async measure(page) {
      await pull(page, THUMB, 0, 10);
      await style(page, '.content', { height: '100px' });
      await page.mouse.up();
      await style(page, '.content', { height: '' });
      const [x, y] = await hover(page, THUMB);
      await page.mouse.move(x, y + 20, { steps: 4 });
      await settle(page);
      return offsetOf(page);
    },
    isBug: (offset) => offset > 0,
  },
};
