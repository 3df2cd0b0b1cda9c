import Quill from 'quill';
import 'quill/dist/quill.snow.css';
import { article } from '../../shared/documents.js';

document.getElementById('app').innerHTML = article(25);
window.quill = new Quill('#app', { theme: 'snow' });
