import { copyFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './Prepare.js';
import { cached, requireProgram, runSetupStep } from './setupTools.js';

const ADVICE =
  'Install Go 1.26 or later. The first use needs to reach your module proxy. The adapter takes bubbles from v0.9.0 on.';
const PROGRAM = `scrollproof-bubbles${process.platform === 'win32' ? '.exe' : ''}`;

const shipped = (...parts: string[]): string => packagePath('adapters', 'bubbles', ...parts);

export const prepare: Prepare = async (_subject, version) => {
  const tag = version?.replace(/^v?/, 'v');
  const files = readdirSync(shipped())
    .filter((name) => name.endsWith('.go') || (tag === undefined && name.startsWith('go.')))
    .toSorted()
    .map((name) => (name === 'model.go' && isBeforeV2(tag) ? shipped('_v1', name) : shipped(name)));
  const name = tag === undefined ? 'bubbles' : `bubbles-${tag}`;
  const folder = await cached(name, files, (into) => build(files, tag, into));
  return { command: join(folder, PROGRAM), args: [] };
};

function isBeforeV2(tag: string | undefined): boolean {
  return /^v[01]\./.test(tag ?? '');
}

/** Go's own build cache is shared by all versions. */
function build(files: readonly string[], tag: string | undefined, folder: string): void {
  const go = requireProgram('go', ADVICE);
  const run = (...args: string[]): string => runSetupStep(go, args, folder, ADVICE);
  for (const file of files) copyFileSync(file, join(folder, basename(file)));
  if (tag !== undefined) {
    const module = isBeforeV2(tag) ? 'github.com/charmbracelet/bubbles' : 'charm.land/bubbles/v2';
    run('mod', 'init', 'scrollproof/bubbles');
    run('get', `${module}/viewport@${tag}`);
  }
  run('build', '-buildvcs=false', '-o', PROGRAM, ...(tag === undefined ? [] : ['-mod=mod']), '.');
}
