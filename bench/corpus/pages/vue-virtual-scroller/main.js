import { createApp, h } from 'vue';
import { RecycleScroller } from 'vue-virtual-scroller';
import 'vue-virtual-scroller/dist/vue-virtual-scroller.css';
import { person, times, words } from '../../shared/text.js';

const items = times(2000, (id) => ({ id, name: `${id}. ${person(id)}: ${words(id, 5)}` }));
const row = ({ item }) => h('div', { class: 'user' }, item.name);
createApp({
  render: () => h(RecycleScroller, { class: 'scroller', items, itemSize: 40 }, row),
}).mount('#app');
