import { ElScrollbar } from 'element-plus/es/components/scrollbar/index.mjs';
import 'element-plus/theme-chalk/base.css';
import 'element-plus/theme-chalk/el-scrollbar.css';
import { createApp, h } from 'vue';
import { root } from './_place.js';
import { content } from './_vueContent.js';

createApp({ render: () => h(ElScrollbar, null, content) }).mount(root);
