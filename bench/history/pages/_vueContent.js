import { h, reactive } from 'vue';
import { contentStyle, resizeThrough, rows } from './_content.js';

const style = reactive({ ...contentStyle });
resizeThrough(() => style);

export const content = () =>
  h(
    'div',
    { class: 'content', style: { ...style } },
    rows.map((text) => h('p', text)),
  );
