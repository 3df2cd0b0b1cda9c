// Filler that is the same on every machine: each function depends on its seed alone.

const NOUNS = `account batch cache channel client cluster cursor event export filter gateway index
  invoice journal ledger message order parcel policy queue record region report route schema session
  shipment snapshot stream token warehouse worker`.split(/\s+/);
const VERBS = 'check copy load merge publish read replace sort track update'.split(' ');
const ADJECTIVES = 'active default empty local nested pending remote shared stale'.split(' ');

/**
 * A whole number from 0 up to, but not including, `limit`.
 * @param {number} seed
 * @param {number} limit
 */
export function number(seed, limit) {
  const mixed = Math.imul(seed + 1, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return ((again ^ (again >>> 13)) >>> 0) % limit;
}

/**
 * @template T
 * @param {number} count
 * @param {(index: number) => T} make
 */
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** @param {number} seed */
export const noun = (seed) => NOUNS[number(seed, NOUNS.length)];

/** @param {number} seed */
export const verb = (seed) => VERBS[number(seed + 7919, VERBS.length)];

/** @param {number} seed */
export const adjective = (seed) => ADJECTIVES[number(seed + 104_729, ADJECTIVES.length)];

/** @param {number} seed */
export function title(seed) {
  return `${verb(seed)} the ${adjective(seed)} ${noun(seed)}`.replace(/./, (c) => c.toUpperCase());
}

/** @param {number} seed */
export function sentence(seed) {
  const other = seed + 15_485;
  const purpose = `so that each ${noun(other)} can ${verb(other)} its ${noun(other + 1)}`;
  return `${title(seed)}${number(seed, 3) ? ` ${purpose}` : ''}.`;
}

/** @param {number} seed */
export function paragraph(seed) {
  return times(3 + number(seed, 5), (index) => sentence(seed * 11 + index)).join(' ');
}

/**
 * Lines of Python.
 * @param {number} seed
 */
export function code(seed) {
  return times(3 + number(seed, 6), (index) => {
    const line = seed * 13 + index;
    return `${noun(line)} = client.${verb(line)}("${adjective(line)}", limit=${number(line, 500)})`;
  });
}
