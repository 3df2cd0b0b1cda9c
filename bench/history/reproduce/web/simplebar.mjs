import { pull, read, settle } from './gestures.mjs';

const THUMB = '.simplebar-vertical .simplebar-scrollbar';

export default {
  'simplebar-rtl-drag': {
    async measure(page) {
      await pull(page, THUMB, 0, 30);
      return read(page, '.simplebar-content-wrapper', 'scrollTop');
    },
    isBug: (offset) => Math.abs(offset - 150) > 15,
  },
  'simplebar-held-thumb-fades': {
    async measure(page) {
      await pull(page, THUMB, 100, 30);
      await settle(page, 3000);
      return page.$eval(THUMB, (thumb) => Number(getComputedStyle(thumb, '::before').opacity));
    },
    isBug: (opacity) => opacity < 0.1,
  },
};
