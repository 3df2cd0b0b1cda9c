import SimpleBar from 'simplebar';
import 'simplebar/dist/simplebar.css';
import { contentElement, root } from './_content.js';

root.append(contentElement());
export const bar = new SimpleBar(root);
