import Scrollbar from 'smooth-scrollbar';
import { article } from '../../shared/documents.js';

const panel = document.getElementById('app');
panel.innerHTML = `<article>${article(20)}</article>`;
Scrollbar.init(panel);
