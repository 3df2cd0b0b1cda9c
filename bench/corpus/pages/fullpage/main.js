import { colour, heading, paragraph, repeat, times } from '../../shared/text.js';

const sections = repeat(
  6,
  (n) => `<div class="section"><h1>${heading(n)}</h1><p>${paragraph(n)}</p></div>`,
);
window
  .$('#app')
  .html(sections)
  .fullpage({ navigation: true, sectionsColor: times(6, (n) => colour(n)) });
