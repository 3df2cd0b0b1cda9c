// Lets `npm start`, `npm test` and `npm pack` work in a fresh clone: installs when that is needed, then builds.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (...args) => execFileSync(process.execPath, args, { stdio: ['ignore', 2, 2] });

const isInstalled = changedAt('node_modules/esbuild') > 0;
if (
  !isInstalled ||
  changedAt('node_modules/.package-lock.json') + 5000 < changedAt('package-lock.json')
) {
  run(
    process.env.npm_execpath,
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--global=false',
    '--dry-run=false',
    '--no-audit',
  );
}
run('scripts/build.mjs', '--types');
