import { OverlayScrollbars } from 'overlayscrollbars';
import 'overlayscrollbars/overlayscrollbars.css';

OverlayScrollbars(document.querySelector('.list'), {});
