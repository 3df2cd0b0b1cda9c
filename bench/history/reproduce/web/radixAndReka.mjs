import { boxOf, set, style } from './gestures.mjs';

const BAR = '.bar[data-orientation=vertical]';
const THUMB = `${BAR} .thumb`;

const gapUnderBar = async (page) =>
  (await boxOf(page, '#root')).bottom - (await boxOf(page, BAR)).bottom;

export default {
  'radix-corner-gap': {
    async measure(page) {
      await style(page, '.content', { width: '1260px' });
      await style(page, '.content', { width: '' });
      return gapUnderBar(page);
    },
    isBug: (gap) => gap > 1,
  },
  'reka-thumb-after-growth': {
    async measure(page) {
      await set(page, '.viewport', { scrollTop: 1280 });
      await style(page, '.content', { height: '16000px' });
      return (await boxOf(page, THUMB)).top - (await boxOf(page, BAR)).top;
    },
    // 1280 of 15680 is about 25 along the track.
    isBug: (start) => Math.abs(start - 25) > 8,
  },
  'reka-padded-track': {
    async measure(page) {
      await set(page, '.viewport', { scrollTop: 1280 });
      return (await boxOf(page, THUMB)).bottom - (await boxOf(page, BAR)).bottom;
    },
    isBug: (overrun) => overrun > 0,
  },
};
