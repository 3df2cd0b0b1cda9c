import { heading, paragraph, repeat } from '../../shared/text.js';

document.getElementById('links').innerHTML = repeat(
  35,
  (n) => `<li class="nav-item"><a href="#" class="nav-link"><p>${heading(n)}</p></a></li>`,
);
document.getElementById('cards').innerHTML = repeat(
  30,
  (n) => `<div class="card">
  <div class="card-header"><h3 class="card-title">${heading(n)}</h3></div>
  <div class="card-body">${paragraph(n)}</div></div>`,
);
