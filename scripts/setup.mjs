// Lets `npm start`, `npm test` and `npm pack` work in a fresh clone: installs when that is needed, then builds.
import { execFileSync, execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const stdio = ['ignore', 2, 2];

const isInstalled = changedAt('node_modules/esbuild') > 0;
// Only npm leaves this file. What pnpm or Yarn has installed is taken as it is.
const installedAt = changedAt('node_modules/.package-lock.json');
const isStale = installedAt > 0 && installedAt + 5000 < changedAt('package-lock.json');
if (!isInstalled || isStale) {
  // The lock file is npm's, whichever tool runs this script. The shell finds npm.cmd on Windows.
  execSync('npm ci --include=dev --ignore-scripts --global=false --dry-run=false --no-audit', {
    stdio,
  });
}
execFileSync(process.execPath, ['scripts/build.mjs', '--types'], { stdio });
