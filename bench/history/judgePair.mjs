import { readFileSync } from 'node:fs';
import { playVersion } from './playVersion.mjs';
import { scrollproof } from './scrollproof.mjs';

/** A finding's clauses, with `threw` if it is an error that no step expects. */
function clausesOf(finding, report) {
  const threw = report.results.some(({ failures }) =>
    failures.some((each) => each.threw !== undefined && each.message === finding.message),
  );
  return threw ? [...finding.clauses, 'threw'] : finding.clauses;
}

/** @type {(file: string, words: string) => boolean} */
function says(file, words) {
  const { results } = JSON.parse(readFileSync(file, 'utf8'));
  return results.some(({ failures }) => failures.some(({ message }) => message.includes(words)));
}

/**
 * A pair is caught if a finding that the fix mends has one of the pair's clauses.
 * @param {import('./readPairs.mjs').Pair} pair
 * @param {{ out: string, reuse: boolean }} options
 * @returns {Promise<{ now: 'caught' | 'missed', changes: Record<string, object[]> }>}
 */
export async function judgePair(pair, options) {
  const buggy = await playVersion(pair, pair.buggy, options);
  const fixed = await playVersion(pair, pair.fixed, options);
  const changes = JSON.parse(await scrollproof('diff', buggy, fixed));
  const report = JSON.parse(readFileSync(buggy, 'utf8'));
  const isCaught = changes.mended.some((finding) =>
    clausesOf(finding, report).some((clause) => pair.clauses.includes(clause)),
  );
  const isItsOwn = !pair.says || (says(buggy, pair.says) && !says(fixed, pair.says));
  return { now: isCaught && isItsOwn ? 'caught' : 'missed', changes };
}
