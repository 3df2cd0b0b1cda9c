import { readFileSync } from 'node:fs';

/**
 * What a faulty page's fault must be told as. `also` has the other clauses that this very fault breaks.
 * @typedef {{ element: string, clause: string, also?: string[], minor?: boolean }} Finds
 * @typedef {{ page: string, areas: number, fault: string | null, finds?: Finds }} GalleryPage
 */

/** @type {GalleryPage[]} */
export const PAGES = JSON.parse(readFileSync(new URL('pages.json', import.meta.url), 'utf8'));

/**
 * What is untrue in the verdict on a page. A minor finding accuses nobody.
 * @param {GalleryPage} page
 * @param {number} status
 * @param {{ causes?: { selector: string, clauses: string[], minor: boolean }[], results?: { area: { selector: string } }[] }} report
 * @returns {string[]}
 */
export function judgeVerdict({ areas, finds }, status, { causes = [], results = [] }) {
  const due = finds && !finds.minor ? 1 : 0;
  const found = new Set(results.map(({ area }) => area.selector)).size;
  const isTold = causes.some(
    ({ selector, clauses, minor }) =>
      selector === finds?.element && clauses.includes(finds.clause) && minor === (due === 0),
  );
  const own = finds ? [finds.clause, ...(finds.also ?? [])] : [];
  const accusations = causes.filter(
    ({ selector, clauses: [clause], minor }) =>
      !minor && (selector !== finds?.element || !own.includes(clause)),
  );
  return [
    ...(status === due ? [] : [`the exit status is ${status}`]),
    ...(due === 0 && found !== areas ? [`${found} of ${areas} areas are found`] : []),
    ...(finds && !isTold ? [`${finds.clause} is not found on ${finds.element}`] : []),
    ...accusations.map(({ selector, clauses }) => `${selector} is accused of ${clauses[0]}`),
  ];
}
