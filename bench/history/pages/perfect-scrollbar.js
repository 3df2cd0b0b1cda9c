import PerfectScrollbar from 'perfect-scrollbar';
import 'perfect-scrollbar/css/perfect-scrollbar.css';
import { contentElement } from './_content.js';
import { root } from './_place.js';

root.style.position = 'relative';
root.append(contentElement());
const bar = new PerfectScrollbar(root);
window.scrollproofHooks.afterResize = () => bar.update();
