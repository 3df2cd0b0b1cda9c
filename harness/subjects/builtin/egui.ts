import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../base/errors/InputError.js';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './Prepare.js';
import { cached, cacheFolder, requireProgram, runSetupStep } from './setupTools.js';

const ADVICE = 'Install Rust 1.95 or later, with cargo and a C linker; rustup is the usual way.';
const VERSION_ADVICE = 'The adapter is written for the releases of egui from 0.26 to 0.38.';
const ENDING = process.platform === 'win32' ? '.exe' : '';
const PACKAGE = 'scrollproof-egui';

const shipped = (...parts: string[]): string => packagePath('adapters', 'egui', ...parts);

export const prepare: Prepare = async (_subject, asked) => {
  const version = asked?.replace(/^v/, '');
  if (version !== undefined && !/^\d+\.\d+\.\d+/.test(version))
    throw new InputError(`egui has no version "${asked}". Write it as in egui@0.27.2.`);
  const sources = readdirSync(shipped('src')).map((name) => join('src', name));
  const files = ['Cargo.toml', 'Cargo.lock', 'build.rs', ...sources.toSorted()];
  const inputs = files.map((file) => shipped(file));
  const folder = await cached(version ? `egui-${version}` : 'egui', inputs, (into) => {
    for (const file of files) cpSync(shipped(file), join(into, file));
    build(into, version);
  });
  return { command: join(folder, PACKAGE + ENDING), args: [] };
};

function build(folder: string, version: string | undefined): void {
  const cargo = requireProgram('cargo', ADVICE);
  // Versions share most of what they depend on, and lint.sh builds here too.
  const target = join(cacheFolder(), 'egui-target');
  const program = version ? retarget(join(folder, 'Cargo.toml'), version) : PACKAGE;
  const args = ['build', '--target-dir', target, ...(version ? [] : ['--locked'])];
  runSetupStep(cargo, args, folder, version ? `${VERSION_ADVICE} ${ADVICE}` : ADVICE);
  copyFileSync(join(target, 'debug', program + ENDING), join(folder, PACKAGE + ENDING));
}

/** Gives the package a name of its own, so that two builds at once do not write the same program. */
function retarget(manifest: string, version: string): string {
  const name = `${PACKAGE}-${version.replaceAll(/\W/g, '-')}`;
  const text = readFileSync(manifest, 'utf8')
    .replace(PACKAGE, name)
    .replace(/(?<=^egui = \{ version = "=)[^"]+/m, version);
  writeFileSync(manifest, text);
  return name;
}
