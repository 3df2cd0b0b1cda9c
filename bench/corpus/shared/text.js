// Made-up content that is the same on every run. Everything is numbered, so its place shows.

const WORDS = (
  'the team reviews each order before it leaves our warehouse and records any change in a shared ' +
  'report so that customers can follow their delivery while support answers questions about ' +
  'prices invoices returns schedules accounts or new products planned for next season'
).split(' ');
const FIRST = ['Ada', 'Bruno', 'Chen', 'Dara', 'Emil', 'Farah', 'Goran', 'Hana', 'Ivo', 'Jun'];
const LAST = ['Silva', 'Novak', 'Okafor', 'Meyer', 'Tanaka', 'Rossi', 'Haddad', 'Berg', 'Kaur'];

/**
 * A whole number from 0 up to, but not including, `limit`.
 * @param {number} seed
 * @param {number} limit
 */
export function pick(seed, limit) {
  let bits = Math.imul(seed + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return ((bits ^ (bits >>> 13)) >>> 0) % limit;
}

/**
 * @template T
 * @param {number} count
 * @param {(n: number) => T} make Gets 1 to `count`.
 */
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));

/** @type {(count: number, make: (n: number) => string) => string} */
export const repeat = (count, make) => times(count, make).join('\n');

/** @type {(seed: number, count: number) => string} */
export function words(seed, count) {
  const text = times(count, (n) => WORDS[pick(seed * 131 + n, WORDS.length)]).join(' ');
  return text[0].toUpperCase() + text.slice(1);
}

/** @param {number} seed */
export const sentence = (seed) => `${words(seed, 5 + pick(seed, 12))}.`;

/** @type {(seed: number, most?: number) => string} One to `most` sentences. */
export const paragraph = (seed, most = 7) =>
  times(1 + pick(seed + 7, most), (n) => sentence(seed * 17 + n)).join(' ');

/** @param {number} seed */
export const person = (seed) =>
  `${FIRST[pick(seed, FIRST.length)]} ${LAST[pick(seed + 999, LAST.length)]}`;

/** @param {number} n */
export const heading = (n) => `${n}. ${words(n, 3)}`;

/** @param {number} seed */
export const colour = (seed) => `hsl(${(seed * 47) % 360} 55% 75%)`;
