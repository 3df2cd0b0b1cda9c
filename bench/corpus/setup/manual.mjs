import { code, noun, number, paragraph, sentence, times, title } from './words.mjs';

/**
 * How a markup language writes each part of a page.
 * @typedef {object} Markup
 * @property {(level: number, text: string) => string} heading
 * @property {(lines: string[]) => string} code
 * @property {(text: string) => string} note
 * @property {(rows: string[][]) => string} table
 */

/** @type {Markup} */
export const markdown = {
  heading: (level, text) => `${'#'.repeat(level)} ${text}`,
  code: (lines) => ['```python', ...lines, '```'].join('\n'),
  note: (text) => `!!! note\n\n    ${text}`,
  table: ([head, ...rows]) =>
    [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n'),
};

/** @type {Markup} */
export const restructuredText = {
  heading: (level, text) => `${text}\n${'=-~'[level - 1].repeat(text.length)}`,
  code: (lines) => ['.. code-block:: python\n', ...lines].join('\n   '),
  note: (text) => `.. note:: ${text}`,
  table: (rows) =>
    ['.. csv-table::', ':header-rows: 1\n', ...rows.map((row) => row.join(','))].join('\n   '),
};

/** The manual's pages, without an extension. */
export const CHAPTERS = times(40, (index) => `chapter-${String(index + 1).padStart(2, '0')}`);

/** The one chapter that is long enough to be worth opening. */
export const LONG_CHAPTER = CHAPTERS[2];

/** Like most manuals, this has a line of code that is wider than its column. */
const WIDE_LINE = `client.configure(${times(9, (i) => `${noun(i)}_limit=${i * 50}`).join(', ')})`;

/**
 * @param {Markup} markup
 * @param {string} extension
 * @returns {Record<string, string>} The chapters' text by file name.
 */
export function chapters(markup, extension) {
  return Object.fromEntries(
    CHAPTERS.map((name, index) => {
      const count = name === LONG_CHAPTER ? 36 : 1;
      const parts = [
        markup.heading(1, `${index + 1}. ${title(index)}`),
        paragraph(index),
        ...times(count, (place) => section(markup, place, index * 100 + place)).flat(),
      ];
      return [`${name}.${extension}`, `${parts.join('\n\n')}\n`];
    }),
  );
}

/**
 * @param {Markup} markup
 * @param {number} place
 * @param {number} seed
 */
function section(markup, place, seed) {
  const parts = [markup.heading(2, `Step ${place + 1}: ${title(seed)}`), paragraph(seed)];
  if (place % 2 === 0) parts.push(markup.code([...code(seed), ...(place ? [] : [WIDE_LINE])]));
  if (place % 5 === 3) parts.push(markup.note(sentence(seed)));
  if (place % 9 === 5) {
    const rows = times(6, (i) => [noun(seed + i), `${number(seed + i, 99)}`, title(seed + i)]);
    parts.push(markup.table([['Option', 'Default', 'Meaning'], ...rows]));
  }
  return parts;
}
