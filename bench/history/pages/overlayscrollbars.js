import { OverlayScrollbars } from 'overlayscrollbars';
import 'overlayscrollbars/overlayscrollbars.css';
import { contentElement, root } from './_content.js';

root.append(contentElement());
OverlayScrollbars(root, {});
