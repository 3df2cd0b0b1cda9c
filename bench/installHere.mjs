import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The peers and the mutation tool are no part of the project's own install. */
export function installHere(folder) {
  if (existsSync(join(folder, 'node_modules'))) return;
  execFileSync(process.execPath, [process.env.npm_execpath, 'ci', '--no-audit'], {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });
}
