import { hover, read, wheel } from './gestures.mjs';

export default {
  'perfect-scrollbar-past-the-end': {
    async measure(page) {
      await hover(page, '#root');
      await wheel(page, 0, 120, 30);
      return read(page, '#root', 'scrollTop');
    },
    // 1600 of content in a view of 320.3.
    isBug: (offset) => offset > 1282,
  },
};
