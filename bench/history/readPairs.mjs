import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

const PAIRS = join(import.meta.dirname, 'pairs');

/**
 * One real bug. README.md says what each key means.
 * @typedef {object} Pair
 * @property {string} id
 * @property {string} package
 * @property {string} field
 * @property {string} buggy
 * @property {string} fixed
 * @property {string} link
 * @property {string} [subject]
 * @property {string} [page]
 * @property {Record<string, string>} [with]
 * @property {string[]} clauses
 * @property {string} [says]
 * @property {string} reproduce
 * @property {'caught' | 'missed'} [first] A pair without it has not been played yet.
 */

const TEXTS = ['id', 'package', 'field', 'buggy', 'fixed', 'link', 'symptom', 'reproduce'];

/** @returns {string | undefined} */
function faultOf(pair) {
  const missing = TEXTS.find((key) => typeof pair[key] !== 'string');
  if (missing) return `"${missing}" must be text`;
  if (!pair.subject === !pair.page) return 'give either "subject" or "page"';
  if (!Array.isArray(pair.clauses)) return '"clauses" must be a list';
  if (![undefined, 'caught', 'missed'].includes(pair.first))
    return '"first" must be caught or missed';
  return undefined;
}

/**
 * The pairs whose id or package matches. A pair takes from its file what it does not say itself.
 * @param {string} [pattern]
 * @returns {Pair[]}
 */
export function readPairs(pattern = '') {
  const wanted = new RegExp(pattern);
  const files = readdirSync(PAIRS).filter((name) => name.endsWith('.yaml'));
  const all = files.toSorted().flatMap((name) => {
    // Every value is text, so that the version 0.30 is not the number 0.3.
    const file = parse(readFileSync(join(PAIRS, name), 'utf8'), { schema: 'failsafe' });
    return (file.pairs || []).map((own) => {
      const pair = { package: file.package, field: file.field, with: file.with, ...own };
      const fault = faultOf(pair);
      if (fault) throw new Error(`pairs/${name}, ${pair.id}: ${fault}`);
      return pair;
    });
  });
  const twice = all.find(({ id }, index) => all.findIndex((each) => each.id === id) < index);
  if (twice) throw new Error(`two pairs have the id ${twice.id}`);
  const pairs = all.filter((pair) => wanted.test(pair.id) || wanted.test(pair.package));
  if (pairs.length === 0) throw new Error(`no pair's id or package matches "${pattern}"`);
  return pairs;
}
