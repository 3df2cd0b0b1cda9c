import Reveal from 'reveal.js';
import { heading, paragraph, repeat } from '../../shared/text.js';

document.querySelector('.slides').innerHTML = repeat(
  15,
  (n) => `<section><h2>${heading(n)}</h2><p>${paragraph(n, 3)}</p></section>`,
);
await Reveal.initialize({ view: 'scroll', scrollProgress: true });
