import { article } from '../../shared/documents.js';

document.getElementById('app').value = article(25);
await window.tinymce.init({ selector: '#app', height: 700, promotion: false, branding: false });
