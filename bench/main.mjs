// `npm run bench [frames] [replay] [start] [scale]`. docs/performance.md explains each figure.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { installHere } from './installHere.mjs';

const PARTS = ['frames', 'replay', 'start', 'scale'];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (wanted.some((part) => !PARTS.includes(part)))
  throw new Error(`The parts are ${PARTS.join(', ')}.`);
if (wanted.includes('frames')) installHere(import.meta.dirname);

console.log(
  `Node ${process.version} on ${process.platform}, ${cpus().length} × ${cpus()[0].model}\n`,
);
const folder = mkdtempSync(join(tmpdir(), 'scrollproof-bench-'));
try {
  const rows = [];
  for (const part of wanted) rows.push(...(await (await import(`./${part}.mjs`)).default(folder)));
  console.log('| Measure | Figure | Target | Met |\n| --- | --- | --- | --- |');
  for (const { measure, figure, target = '', met } of rows) {
    console.log(
      `| ${measure} | ${figure} | ${target} | ${met === undefined ? '' : met ? 'yes' : 'MISSED'} |`,
    );
  }
  process.exitCode = rows.some(({ met }) => met === false) ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
