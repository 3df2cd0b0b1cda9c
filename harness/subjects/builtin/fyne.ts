import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../base/errors/InputError.js';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './Prepare.js';
import { cached, requireProgram, runSetupStep } from './setupTools.js';

const ADVICE = 'Install Go 1.21 or later.';
const VERSION_ADVICE = 'The adapter is written for the releases of Fyne from v2.0.0 to v2.7.1.';
const PROGRAM = `scrollproof-fyne${process.platform === 'win32' ? '.exe' : ''}`;

const shipped = (...parts: string[]): string => packagePath('adapters', 'fyne', ...parts);

export const prepare: Prepare = async (_subject, asked) => {
  const version = asked?.replace(/^v?/, 'v');
  // Go would take v2.4 for the latest v2.4.x.
  if (version !== undefined && !/^v2\.\d+\.\d+/.test(version))
    throw new InputError(`Fyne 2 has no version "${asked}". Write it as in fyne@v2.0.3.`);
  const files = readdirSync(shipped()).filter((name) => /\.(go|mod|sum)$/.test(name));
  const inputs = files.toSorted().map((file) => shipped(file));
  const folder = await cached(version ? `fyne-${version}` : 'fyne', inputs, (into) => {
    for (const file of files) copyFileSync(shipped(file), join(into, file));
    build(into, version);
  });
  return { command: join(folder, PROGRAM), args: [] };
};

/** Go's own build cache is shared between versions. */
function build(folder: string, version: string | undefined): void {
  const go = requireProgram('go', ADVICE);
  if (version) runSetupStep(go, ['mod', 'edit', `-require=fyne.io/fyne/v2@${version}`], folder);
  const args = ['build', version ? '-mod=mod' : '-mod=readonly', '-buildvcs=false', '-o', PROGRAM];
  runSetupStep(go, args, folder, version ? `${VERSION_ADVICE} ${ADVICE}` : ADVICE);
}
