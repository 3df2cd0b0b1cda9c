import SimpleBar from 'simplebar';
import 'simplebar/dist/simplebar.css';
import { contentElement } from './_content.js';
import { root } from './_place.js';

root.append(contentElement());
export const bar = new SimpleBar(root);
