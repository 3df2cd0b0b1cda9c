import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { shellWord } from '../../harness/base/escape.js';
import { withSlashes } from '../../harness/base/files/displayPath.js';
import { isFile } from '../../harness/base/files/findProgram.js';
import { filesAbove } from './filesAbove.js';
import { commandWord, copies, DEFAULT_FOLDER, pathIn } from './Starter.js';
import type { Starter } from './Starter.js';
import { template } from './template.js';

const FILES = ['src/adapter.rs', 'src/toy_view.rs', 'src/protocol.rs', 'tests/conformance.rs'];

interface Manifest {
  readonly file: string;
  readonly text: string;
}

/** A member of the workspace that it lands in, as `cargo new` would make it, or else a workspace of its own. */
export function rustStarter(dir = DEFAULT_FOLDER): Starter {
  const manifests = filesAbove(dirname(resolve(dir)), 'Cargo.toml').map((file) => ({
    file,
    text: readFileSync(file, 'utf8'),
  }));
  const workspace = manifests.find(({ text }) => tableOf(text, 'workspace') !== undefined);
  const edits = workspace && joinWorkspace(workspace, dir);
  const manifest = pathIn(dir, 'Cargo.toml');
  const own = template('rust', 'Cargo.toml').replace(
    '[dependencies]\n',
    (header) => header + dependencyOn(manifests[0], dir),
  );
  const files = copies('rust', FILES, dir);
  files.set(manifest, edits ? own.replace('\n[workspace]\n', '') : own);
  if (!edits) files.set(pathIn(dir, '.gitignore'), '/target\n');
  return {
    files,
    edits,
    toy: 'src/toy_view.rs',
    expectedFailures: pathIn(dir, 'expected-failures.yaml'),
    subject: ['--adapter', `cargo run --quiet --manifest-path ${commandWord(manifest)}`],
    setup: ['- run: rustup toolchain install stable --profile minimal --no-self-update'],
    build: `cargo build --manifest-path ${shellWord(manifest)}`,
    test: `cargo test --manifest-path ${shellWord(manifest)}`,
  };
}

/** A table's text, from its header to the next one. */
function tableOf(text: string, name: string): string | undefined {
  return new RegExp(String.raw`^[ \t]*\[${name}\][^]*?(?=^[ \t]*\[|(?![^]))`, 'm').exec(text)?.[0];
}

/** The edit that makes the folder a member, if it needs one. Undefined where it is excluded. */
function joinWorkspace({ file, text }: Manifest, dir: string): Starter['edits'] {
  const member = withSlashes(relative(dirname(file), dir));
  const table = tableOf(text, 'workspace') ?? '';
  if (pathsOf(table, 'exclude').some((path) => `${member}/`.startsWith(`${path}/`)))
    return undefined;
  if (pathsOf(table, 'members').some((glob) => matchesGlob(member, glob))) return [];
  const entry = JSON.stringify(member);
  const members = /^([ \t]*members\s*=\s*\[)(\r?\n[ \t]*)?/m;
  const joined = members.test(table)
    ? table.replace(members, (_, start: string, gap?: string) =>
        gap ? `${start}${gap}${entry},${gap}` : `${start}${entry}, `,
      )
    : table.replace(/.*/, (header) => `${header}\nmembers = [${entry}]`);
  return [
    {
      file: withSlashes(relative('.', file)),
      text: text.replace(table, () => joined),
      what: `Added ${member} to the members`,
    },
  ];
}

function pathsOf(table: string, key: string): string[] {
  const list = new RegExp(String.raw`^\s*${key}\s*=\s*\[([^\]]*)`, 'm').exec(
    table.replace(/#.*/g, ''),
  );
  return [...(list?.[1] ?? '').matchAll(/["'](?:\.\/)?(.*?)\/?["']/g)].map(([, path = '']) => path);
}

function matchesGlob(path: string, glob: string): boolean {
  const pattern = glob.replace(/[^\w/*]/g, '\\$&').replace(/\*+/g, '[^/]*');
  return new RegExp(`^${pattern}$`).test(path);
}

/** The crate around the adapter is most likely the one to test. */
function dependencyOn(manifest: Manifest | undefined, dir: string): string {
  const name = /^\s*name\s*=\s*["']([\w-]+)/m.exec(tableOf(manifest?.text ?? '', 'package') ?? '');
  if (!manifest || !name) return '';
  const folder = dirname(manifest.file);
  if (!isFile(join(folder, 'src/lib.rs')) && tableOf(manifest.text, 'lib') === undefined) return '';
  return `${name[1]} = { path = ${JSON.stringify(withSlashes(relative(dir, folder)))} }\n`;
}
