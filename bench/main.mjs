// `npm run bench -- [pictures] [frames] [replay] [start] [scale] [list] [web] [--quick]`. docs/performance.md explains each figure.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { installHere } from './installHere.mjs';
import { QUICK } from './measure.mjs';

const PARTS = ['pictures', 'frames', 'replay', 'start', 'scale', 'list', 'web'];
const named = process.argv.slice(2).filter((word) => word !== '--quick');
const wanted = named.length > 0 ? named : PARTS;
const stray = wanted.find((part) => !PARTS.includes(part));
if (stray !== undefined) {
  console.error(`There is no part "${stray}". The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}
if (wanted.includes('pictures') || wanted.includes('frames')) installHere(import.meta.dirname);

console.log(
  `Node ${process.version} on ${process.platform}, ${cpus().length} × ${cpus()[0].model}\n`,
);
const folder = mkdtempSync(join(tmpdir(), 'scrollproof-bench-'));
try {
  const rows = [];
  for (const part of wanted) {
    const measured = await (await import(`./${part}.mjs`)).default(folder);
    rows.push(
      ...measured.map((row) => (QUICK ? { measure: row.measure, figure: row.figure } : row)),
    );
  }
  if (QUICK)
    console.log(
      'A quick round, cold and at a hundredth of each count: its figures mean nothing.\n',
    );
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
