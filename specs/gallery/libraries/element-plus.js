import { ElScrollbar } from 'element-plus';
import 'element-plus/dist/index.css';
import { createApp, h } from 'vue';

const rows = () =>
  Array.from({ length: 40 }, (_, index) =>
    h('p', { class: 'row', key: index }, window.rowText(index)),
  );

createApp({ render: () => h(ElScrollbar, { height: '320px' }, rows) }).mount('#root');
