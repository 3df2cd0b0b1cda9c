import { copyFileSync, cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './builtinSubjects.js';
import { cached, requireProgram, runSetupStep } from './setupTools.js';

const ADVICE = 'Install Rust 1.88 or later, with cargo and a C linker; rustup is the usual way.';
const PROGRAM = `scrollproof-ratatui${process.platform === 'win32' ? '.exe' : ''}`;

const shipped = (...parts: string[]): string => packagePath('adapters', 'ratatui', ...parts);

export const prepare: Prepare = async () => {
  const sources = readdirSync(shipped('src')).map((name) => join('src', name));
  const files = ['Cargo.toml', 'Cargo.lock', ...sources.toSorted()];
  const inputs = files.map((file) => shipped(file));
  const folder = await cached('ratatui', inputs, (into) => build(files, into));
  return { command: join(folder, PROGRAM), args: [] };
};

function build(files: readonly string[], folder: string): void {
  const cargo = requireProgram('cargo', ADVICE);
  for (const file of files) cpSync(shipped(file), join(folder, file));
  const target = join(folder, 'target');
  runSetupStep(cargo, ['build', '--locked', '--target-dir', target], folder, ADVICE);
  copyFileSync(join(target, 'debug', PROGRAM), join(folder, PROGRAM));
  rmSync(target, { recursive: true, force: true });
}
