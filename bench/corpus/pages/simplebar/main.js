import SimpleBar from 'simplebar';
import 'simplebar/dist/simplebar.min.css';
import { article } from '../../shared/documents.js';

const panel = document.getElementById('app');
panel.innerHTML = article(20);
window.simpleBar = new SimpleBar(panel);
