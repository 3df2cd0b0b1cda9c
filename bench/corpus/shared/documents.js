import { heading, paragraph, pick, repeat, sentence, words } from './text.js';

/** @param {number} sections */
export const article = (sections) =>
  repeat(
    sections,
    (n) =>
      `<h2 id="section-${n}">${heading(n)}</h2>` +
      repeat(3, (p) => `<p>${paragraph(n * 3 + p)}</p>`),
  );

/** @type {(title: string, sections: number) => string} */
export const markdown = (title, sections) =>
  `# ${title}\n\n` +
  repeat(
    sections,
    (n) =>
      `## ${heading(n)}\n\n${paragraph(n)}\n\n` +
      `${repeat(3, (item) => `- ${sentence(n * 5 + item)}`)}\n\n${paragraph(n + 500)}\n`,
  );

/**
 * JavaScript of eight lines to a function, with some lines wider than a window.
 * @param {number} functions
 */
export const sourceCode = (functions) =>
  repeat(
    functions,
    (n) => `// Step ${n}: ${words(n, n % 3 === 1 ? 36 : 8)}
export function step${n}(orders) {
  const open = orders.filter((order) => order.total > ${pick(n, 900)});
  if (open.length === 0) {
    throw new Error('${words(n + 1, 4)}');
  }
  return open.map((order) => ({ ...order, step: ${n} }));
}`,
  );
