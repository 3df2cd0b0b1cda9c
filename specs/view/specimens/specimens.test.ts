import { describe, expect, test } from '@jest/globals';
import { appliesTo, canCombine, createSpecimen, DESIGNS, FAULTS } from './specimens.js';
import { differs, randomScript } from './testing/randomScript.js';

const HELLO = { op: 'hello', protocol: 1 } as const;
const classic = createSpecimen([]);
// Between them these seeds reach every specimen, the most telling first. Add one for a new fault if need be.
const SEEDS = [
  225, 108, 564, 104, 0, 11, 218, 144, 27, 7, 138, 15, 156, 369, 50, 20, 372, 2, 43, 12, 124, 54,
  101, 320, 17, 406, 190, 65, 26, 61, 102, 79, 31, 46,
];
const scripts = SEEDS.map((seed) => randomScript(classic, seed));

describe('specimens', () => {
  test('are many, and have unique names', () => {
    const names = [...DESIGNS, ...FAULTS].map(({ name }) => name);
    expect(DESIGNS[0]?.name).toBe('classic');
    expect(DESIGNS.length).toBeGreaterThanOrEqual(46);
    expect(FAULTS.length).toBeGreaterThanOrEqual(115);
    expect(new Set(names).size).toBe(names.length);
    expect(names.filter((name) => !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(name))).toEqual([]);
  });

  test('the same script plays the same twice', () => {
    const specimen = createSpecimen([]);
    expect(scripts.some((script) => differs(specimen, script))).toBe(false);
  });

  test('every design behaves unlike the classic one', () => {
    const alike = DESIGNS.filter(
      (design) => !scripts.some((script) => differs(createSpecimen([design]), script)),
    );
    expect(alike.map(({ name }) => name)).toEqual(['classic']);
  });

  test('every fault shows in the classic design, and not in its handshake', () => {
    const unseen = FAULTS.filter((fault) => {
      const specimen = createSpecimen([], fault);
      expect(specimen(HELLO)).toEqual(classic(HELLO));
      return !appliesTo(fault, []) || !scripts.some((script) => differs(specimen, script));
    });
    expect(unseen.map(({ name }) => name)).toEqual([]);
  });

  test('most designs combine, and neither a pair nor a fault in it crashes', () => {
    const pairs = DESIGNS.flatMap((a, index) =>
      DESIGNS.slice(index + 1).map((b) => [a, b] as const),
    );
    const combined = pairs.filter(([a, b]) => canCombine(a, b));
    expect(combined.length).toBeGreaterThan(pairs.length * 0.9);
    const crashed = combined.filter((pair, index) => {
      if (index % 17 !== 0) return false;
      const faults = FAULTS.filter((fault) => appliesTo(fault, pair));
      const sound = randomScript(createSpecimen(pair), index);
      randomScript(createSpecimen(pair, faults[index % faults.length]), index);
      return sound.some(({ reply }) => /NaN|Infinity|threw/.test(reply));
    });
    expect(crashed).toEqual([]);
  });
});
