import Lenis from 'lenis';
import 'lenis/dist/lenis.css';
import { article } from '../../shared/documents.js';

document.getElementById('app').innerHTML = article(25);
window.lenis = new Lenis({ autoRaf: true });
