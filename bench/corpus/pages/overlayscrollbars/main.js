import { OverlayScrollbars } from 'overlayscrollbars';
import 'overlayscrollbars/overlayscrollbars.css';
import { article } from '../../shared/documents.js';

document.getElementById('app').innerHTML = article(25);
OverlayScrollbars(document.body, {});
