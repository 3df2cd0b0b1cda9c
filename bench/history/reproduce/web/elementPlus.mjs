import { pull, read } from './gestures.mjs';

const WRAP = '.el-scrollbar__wrap';

export default {
  'element-plus-sideways-drag': {
    async measure(page) {
      await pull(page, '.is-horizontal .el-scrollbar__thumb', 100, 0);
      return read(page, WRAP, 'scrollLeft');
    },
    // The content is three times as wide as the view.
    isBug: (offset) => offset < 250,
  },
};
