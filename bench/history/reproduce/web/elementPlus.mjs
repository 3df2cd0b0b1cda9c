import { boxOf, hover, pull, read, set, settle, style } from './gestures.mjs';

const WRAP = '.el-scrollbar__wrap';
const THUMB = '.is-vertical .el-scrollbar__thumb';

export default {
  'element-plus-sideways-drag': {
    async measure(page) {
      await pull(page, '.is-horizontal .el-scrollbar__thumb', 100, 0);
      return read(page, WRAP, 'scrollLeft');
    },
    // The content is three times as wide as the view.
    isBug: (offset) => offset < 250,
  },
  'element-plus-box-resized': {
    async measure(page) {
      await hover(page, THUMB);
      await style(page, '#root', { height: '160px' });
      return (await boxOf(page, THUMB)).height;
    },
    isBug: (length) => length > 40,
  },
  'element-plus-thumb-left-behind': {
    async measure(page) {
      await hover(page, THUMB);
      await set(page, WRAP, { scrollTop: 640 });
      await style(page, '#root', { height: '224px' });
      return (await boxOf(page, THUMB)).top - (await boxOf(page, WRAP)).top;
    },
    // 640 of 1376 is about 90 along the track.
    isBug: (start) => Math.abs(start - 90) > 8,
  },
  'element-plus-after-transition': {
    async measure(page) {
      await hover(page, THUMB);
      await style(page, '.content', {
        transition: 'transform 0.1s',
        transform: 'translateY(1600px)',
      });
      await settle(page);
      return (await boxOf(page, THUMB)).height;
    },
    isBug: (length) => length > 45,
  },
};
