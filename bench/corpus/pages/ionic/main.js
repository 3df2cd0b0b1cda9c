import { heading, paragraph, person, repeat } from '../../shared/text.js';

const item = (label) => `<ion-item><ion-label>${label}</ion-label></ion-item>`;
document.getElementById('folders').innerHTML = repeat(30, (n) => item(heading(n)));
document.getElementById('messages').innerHTML = repeat(100, (n) =>
  item(`<h2>${n}. ${person(n)}</h2><p>${paragraph(n, 3)}</p>`),
);
