import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, resolve } from 'node:path';
import { readDocuments } from '../../harness/base/documents/readDocuments.js';
import { displayPath, isInside } from '../../harness/base/files/displayPath.js';
import { isFile } from '../../harness/base/files/findProgram.js';
import { isMap } from '../../harness/base/values/Value.js';

const KEPT_IN = '.github/scrollproof';
const NPM_LOCKS = ['package-lock.json', 'npm-shrinkwrap.json'];
const PNPM_LOCK = 'pnpm-lock.yaml';
const YARN_LOCK = 'yarn.lock';
const LOCAL = /^(file:|link:|git\+file:|[./~]|[a-z]:[\\/])|^[^:]+\.(tgz|tar\.gz)$/i;

/** How a CI job, which has only the repository, gets scrollproof. */
export interface InstallPlan {
  readonly command: string;
  readonly newFiles?: ReadonlyMap<string, string | Buffer>;
  /** The user's own files, with only the tarball's path changed. */
  readonly edits?: ReadonlyMap<string, string>;
  readonly note?: string;
}

export function planInstall(): InstallPlan {
  const command = installCommand();
  const spec = declaredSpec();
  if (spec === undefined)
    return {
      command,
      note: 'The job needs scrollproof among the devDependencies in package.json.',
    };
  if (!LOCAL.test(spec)) return { command };
  const tarball = resolve(spec.replace(/^file:/, '').replace(/^~(?=[\\/])/, homedir));
  if (!isFile(tarball)) {
    return {
      command,
      note: `The job cannot install scrollproof from ${spec}, which is only on this machine. Install a tarball from "npm pack" and run "init --force", or install from a git URL that the job can reach.`,
    };
  }
  if (isInside('.', tarball) && !isIgnored(tarball))
    return {
      command,
      note: `Commit ${displayPath(tarball)}: the job installs scrollproof from it.`,
    };
  const copy = `${KEPT_IN}/${basename(tarball).replace(/[^\w.-]/g, '-')}`;
  return {
    command,
    // The usual .gitignore of a Node project leaves tarballs out.
    newFiles: new Map<string, string | Buffer>([
      [copy, readFileSync(tarball)],
      [`${KEPT_IN}/.gitignore`, '!*.tgz\n!*.tar.gz\n'],
    ]),
    edits: pointAt(copy, spec, basename(tarball)),
    note: `Commit ${copy}: the job cannot reach ${spec}, so scrollproof is now installed from that copy.`,
  };
}

function installCommand(): string {
  if (NPM_LOCKS.some((lock) => existsSync(lock))) return 'npm ci';
  if (existsSync(PNPM_LOCK)) return 'npx --yes pnpm@10 install --frozen-lockfile';
  if (existsSync(YARN_LOCK))
    // Only the lock file of Yarn 2 and later has this key.
    return readFileSync(YARN_LOCK, 'utf8').includes('__metadata:')
      ? 'corepack enable && yarn install --immutable'
      : 'yarn install --frozen-lockfile';
  return 'npm install';
}

function declaredSpec(): string | undefined {
  if (!existsSync('package.json')) return undefined;
  const [{ value }] = readDocuments('package.json');
  const groups = isMap(value) ? [value.devDependencies, value.dependencies] : [];
  return groups
    .map((group) => (isMap(group) ? group.scrollproof : undefined))
    .find((spec) => typeof spec === 'string');
}

function isIgnored(file: string): boolean {
  return spawnSync('git', ['check-ignore', '--quiet', '--', file]).status === 0;
}

/** As text, so that the layout stays. The bytes are the same, so a lock file's checksum holds. */
function pointAt(copy: string, spec: string, name: string): Map<string, string> {
  const literal = name.replace(/[^\w-]/g, '\\$&');
  const oldPath = new RegExp(String.raw`file:((?!file:)[^"\n])*?${literal}`, 'g');
  const edits = ['package.json', ...NPM_LOCKS, PNPM_LOCK, YARN_LOCK].filter(isFile).map((file) => {
    const text = readFileSync(file, 'utf8').replaceAll(JSON.stringify(spec), `"file:${copy}"`);
    return [file, text.replace(oldPath, `file:${copy}`)] as const;
  });
  return new Map(edits);
}
