import {
  ScrollAreaCorner,
  ScrollAreaRoot,
  ScrollAreaScrollbar,
  ScrollAreaThumb,
  ScrollAreaViewport,
} from 'reka-ui';
import { createApp, h } from 'vue';
import { dir, root } from './_place.js';
import './_parts.css';
import { content } from './_vueContent.js';

const bar = (orientation) =>
  h(ScrollAreaScrollbar, { class: 'bar', orientation }, () =>
    h(ScrollAreaThumb, { class: 'thumb' }),
  );

createApp({
  render: () =>
    h(ScrollAreaRoot, { class: 'area', type: 'auto', dir }, () => [
      h(ScrollAreaViewport, { class: 'viewport' }, content),
      bar('vertical'),
      bar('horizontal'),
      h(ScrollAreaCorner),
    ]),
}).mount(root);
