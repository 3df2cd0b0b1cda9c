import { article } from '../../shared/documents.js';

document.getElementById('app').innerHTML = article(20);
document.querySelector('.modal-body').innerHTML = article(12);
new window.bootstrap.Modal('.modal').show();
