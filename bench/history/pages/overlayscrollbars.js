import { OverlayScrollbars } from 'overlayscrollbars';
import 'overlayscrollbars/overlayscrollbars.css';
import { contentElement } from './_content.js';
import { query, root } from './_place.js';

root.append(contentElement());
OverlayScrollbars(root, {
  scrollbars: { autoHide: query.get('autoHide') ?? 'never' },
});
