import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scrollproof } from './scrollproof.mjs';
import { servePage } from './servePage.mjs';

/** The same for every pair. Old versions are slow to set up, and a time-out is no verdict. */
const FLAGS = ['--config', 'none', '--step-timeout', '60', '--startup-timeout', '300'];

/** @type {Map<string, Promise<string>>} */
const played = new Map();

async function reportOf(pair, version, out) {
  const flags = [...FLAGS, '--out', out];
  if (pair.subject) return scrollproof('run', '--subject', `${pair.subject}@${version}`, ...flags);
  const { origin, url, close } = await servePage(pair, version);
  try {
    // Both versions are one page, whichever ports they were served on.
    return (await scrollproof('check', url, ...flags)).replaceAll(origin, 'http://localhost');
  } finally {
    close();
  }
}

/**
 * Plays the whole suite on one version, once however many pairs ask for it.
 * @param {import('./readPairs.mjs').Pair} pair
 * @param {string} version
 * @param {{ out: string, reuse: boolean }} options
 * @returns {Promise<string>} The report's file.
 */
export function playVersion(pair, version, { out, reuse }) {
  const name = `${pair.subject ?? `page-${pair.page}`}@${version}`.replaceAll(/[^\w.@-]/g, '-');
  const file = join(out, `${name}.json`);
  const play = async () => {
    if (reuse && existsSync(file)) return file;
    console.error(`Playing ${pair.subject ?? pair.page} ${version}`);
    const report = await reportOf(pair, version, join(out, name));
    mkdirSync(out, { recursive: true });
    writeFileSync(file, report);
    return file;
  };
  if (!played.has(file)) played.set(file, play());
  return played.get(file);
}
