import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { relateElements } from './relateElements.mjs';
import { servePage } from './servePage.mjs';

const CLI = join(import.meta.dirname, '..', '..', 'dist', 'cli.cjs');

/**
 * @typedef {object} Verdict
 * @property {boolean} isMainJudged On each of its axes.
 * @property {string[]} falseFindings
 * @property {string[]} trueFindings
 * @property {string[]} minorFindings These fail no run, and accuse nobody.
 * @property {string[]} missedBugs
 * @property {string} note
 * @property {number} seconds
 */

/** @type {(url: string, out: string) => Promise<{ stdout: string, stderr: string }>} */
const check = (url, out) =>
  new Promise((done) => {
    const args = [CLI, 'check', url, '--config', 'none', '--reporter', 'json', '--out', out];
    execFile(process.execPath, args, { maxBuffer: 2 ** 26 }, (_error, stdout, stderr) =>
      done({ stdout, stderr }),
    );
  });

/**
 * Runs `check` with no option on one page.
 * @param {string} name
 * @param {string} out Where its report and pictures go.
 * @returns {Promise<Verdict>}
 */
export async function judgePage(name, out) {
  const {
    path = '',
    areas,
    bugs,
  } = JSON.parse(readFileSync(join(import.meta.dirname, 'pages', name, 'page.json'), 'utf8'));
  const server = await servePage(name);
  try {
    const url = new URL(path, server.url).href;
    const started = performance.now();
    const { stdout, stderr } = await check(url, join(out, name));
    const seconds = Math.round((performance.now() - started) / 1000);
    mkdirSync(out, { recursive: true });
    writeFileSync(join(out, `${name}.json`), stdout || JSON.stringify({ unjudged: [stderr] }));
    const {
      results = [],
      causes = [],
      found = [],
      unjudged = [stderr.trim()],
    } = JSON.parse(stdout || '{}');
    const main = areas.find((area) => area.main);
    const isOf = await relateElements(
      name,
      url,
      [...new Set(results.map(({ area }) => area.selector))],
      [main, ...bugs].map(({ selector }) => selector),
    );
    const isJudged = (axis) =>
      results.some(
        ({ id, area, status }) =>
          /^(passed|failed|differed)$/.test(status) &&
          id.includes(`.${axis}-`) &&
          isOf(area.selector, main.selector),
      );
    const tells = (cause, bug) =>
      isOf(cause.selector, bug.selector) && bug.clauses?.includes(cause.clauses[0]);
    const isTrue = (cause) => bugs.some((bug) => tells(cause, bug));
    const say = ({ selector, clauses, message }) => `${selector}: ${clauses[0]}: ${message}`;
    return {
      isMainJudged: main.axes.every(isJudged),
      falseFindings: causes.filter((cause) => !cause.minor && !isTrue(cause)).map(say),
      trueFindings: causes.filter(isTrue).map(say),
      minorFindings: causes.filter((cause) => cause.minor && !isTrue(cause)).map(say),
      missedBugs: bugs
        .filter((bug) => !causes.some((cause) => tells(cause, bug)))
        .map(({ what }) => what),
      note: (found.length > 0 ? found.filter((line) => !line.startsWith(' ')) : unjudged).join(
        ' | ',
      ),
      seconds,
    };
  } finally {
    await server.close();
  }
}
