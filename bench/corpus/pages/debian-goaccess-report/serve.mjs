import { join } from 'node:path';
import { build, writeFiles } from '../../setup/build.mjs';
import { run } from '../../setup/run.mjs';
import { serveSite } from '../../setup/serveSite.mjs';
import { librariesOf, unpackDebian } from '../../setup/unpackDebian.mjs';
import { noun, number, times } from '../../setup/words.mjs';

const AGENTS = [
  'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/126.0 Safari/537.36',
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) Version/17.5 Safari/604.1',
  'curl/7.88.1',
];
const STATUSES = [200, 200, 200, 200, 200, 301, 304, 404, 500];

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const root = await unpackDebian(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, (cwd) => {
    writeFiles(cwd, { 'access.log': times(5000, logLine).join('') });
    const args = ['access.log', '--no-global-config', '--log-format=COMBINED', '-o', 'report.html'];
    return run(join(root, 'usr/bin/goaccess'), args, { cwd, env: librariesOf(root) });
  });
  return serveSite(work, 'report.html');
}

/**
 * A request in the combined log format, from an address that is reserved for examples.
 * @param {number} index
 */
function logLine(index) {
  const when = new Date(Date.UTC(2024, 2, 1) + index * 500_000).toUTCString();
  const [, day, month, year, time] = when.split(' ');
  return `${[
    `192.0.2.${number(index, 200)} - - [${day}/${month}/${year}:${time} +0000]`,
    `"GET /${noun(index * 3)}${index % 4 ? '/' : '.css'} HTTP/1.1"`,
    STATUSES[number(index * 5, STATUSES.length)],
    number(index, 90_000),
    `"https://${noun(index * 7)}.example/"`,
    `"${AGENTS[number(index * 11, AGENTS.length)]}"`,
  ].join(' ')}\n`;
}
