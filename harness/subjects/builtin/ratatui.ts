import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './Prepare.js';
import { cached, cacheFolder, requireProgram, runSetupStep } from './setupTools.js';

const ADVICE =
  'Install Rust 1.88 or later, with cargo and a C linker; rustup is the usual way. The adapter takes ratatui from 0.26.0 on.';
const CRATE = 'scrollproof-ratatui';
const ENDING = process.platform === 'win32' ? '.exe' : '';
/** From 0.30 the code is in these. Each comes before what it depends on. */
const PARTS = ['ratatui-widgets', 'ratatui-core'];

type Cargo = (...args: string[]) => string;

interface Metadata {
  packages: { name: string; dependencies: { name: string; req: string }[] }[];
}

const shipped = (...parts: string[]): string => packagePath('adapters', 'ratatui', ...parts);

export const prepare: Prepare = async (_subject, asked) => {
  const version = asked?.replace(/^v/, '');
  const sources = readdirSync(shipped('src')).map((name) => join('src', name));
  const files = ['Cargo.toml', 'Cargo.lock', ...sources.toSorted()];
  const inputs = files.map((file) => shipped(file));
  const name = version === undefined ? 'ratatui' : `ratatui-${version}`;
  const folder = await cached(name, inputs, (into) => build(files, version, into));
  return { command: join(folder, CRATE + ENDING), args: [] };
};

function build(files: readonly string[], version: string | undefined, folder: string): void {
  const program = requireProgram('cargo', ADVICE);
  const cargo: Cargo = (...args) => runSetupStep(program, args, folder, ADVICE);
  for (const file of files) cpSync(shipped(file), join(folder, file));
  // All versions are built in one folder, so each program needs a name of its own.
  const crate = version === undefined ? CRATE : `${CRATE}-${version.replaceAll(/\W/g, '-')}`;
  if (version !== undefined) {
    const manifest = readFileSync(shipped('Cargo.toml'), 'utf8')
      .replace(CRATE, crate)
      .replace(/"=[\d.]+"/, `"=${version}"`);
    writeFileSync(join(folder, 'Cargo.toml'), manifest);
    pinParts(cargo);
  }
  const target = join(cacheFolder(), 'ratatui-target');
  cargo('build', '--locked', '--target-dir', target);
  copyFileSync(join(target, 'debug', crate + ENDING), join(folder, CRATE + ENDING));
}

/** Cargo would take the newest parts that fit, and with them the fixes of later releases. */
function pinParts(cargo: Cargo): void {
  const { packages }: Metadata = JSON.parse(cargo('metadata', '--format-version', '1'));
  const wanted = packages.find(({ name }) => name === 'ratatui')?.dependencies ?? [];
  for (const part of PARTS) {
    const least = wanted.find(({ name }) => name === part)?.req.replace(/^\D+/, '');
    if (least) cargo('update', '--package', part, '--precise', least);
  }
}
