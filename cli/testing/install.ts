import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { scratch } from '../../harness/base/testing/scratch.js';

export const { devDependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(CI|NODE_OPTIONS|JEST_WORKER_ID|FORCE_COLOR|INIT_CWD|npm_(package|lifecycle|config_local).*)$/.test(
        name,
      ),
  ),
);

export function sh(cwd, command, more = {}) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: 'utf8',
    env: { ...env, npm_config_prefer_offline: 'true', npm_config_audit: 'false', ...more },
  });
  return { status, output: stdout + stderr };
}

export function must(cwd, command) {
  const { status, output } = sh(cwd, command);
  if (status !== 0) throw new Error(`${command}\n${output}`);
  return output;
}

/** A repository with the files of this checkout as they are now. */
export function copyOfCheckout() {
  const copy = join(dirname(scratch()), 'checkout');
  for (const file of must(packagePath(), 'git ls-files --cached --others --exclude-standard')
    .trim()
    .split('\n')) {
    if (existsSync(packagePath(file))) cpSync(packagePath(file), join(copy, file));
  }
  must(
    copy,
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm copy',
  );
  return copy;
}

/** Builds a checkout, and gives the path of its tarball. */
export function pack(checkout) {
  return join(checkout, must(checkout, 'npm pack --silent').trim().split('\n').at(-1));
}
