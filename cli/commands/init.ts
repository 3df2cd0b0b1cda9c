import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { suggest } from '../../harness/base/errors/suggest.js';
import { plainLine, shellWord } from '../../harness/base/escape.js';
import { withSlashes } from '../../harness/base/files/displayPath.js';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { writeAtomically } from '../../harness/base/files/writeAtomically.js';
import { rules } from '../../specs/suite.js';
import { defineCommand } from '../Command.js';
import { planInstall } from '../init/planInstall.js';
import { refuseToOverwrite } from '../refuseToOverwrite.js';
import { terminal } from '../terminal.js';

const STARTERS = new Map([
  ['typescript', { adapter: 'adapter.ts', toy: 'toyView.ts', flag: '--subject' }],
  ['python', { adapter: 'adapter.py', toy: 'toy_view.py', flag: '--adapter' }],
]);

const WORKFLOW = '.github/workflows/scrollproof.yml';

export default defineCommand({
  options: {
    dir: { type: 'string', describe: 'The folder for the adapter (default: conformance)' },
    force: { type: 'boolean', describe: 'Replace files that exist' },
  },
  examples: [
    ['init web', 'A config and a CI job for "check"'],
    ['init', 'A TypeScript module, played in process'],
    ['init python --dir tests/scrolling', 'A Python program that speaks the protocol'],
  ],
  async run([language = 'typescript'], { dir = 'conformance', force }) {
    if (language === 'web') return initWeb(force);
    const starter = STARTERS.get(language);
    if (!starter)
      throw new InputError(
        `unknown language "${language}".${suggest(language, [...STARTERS.keys(), 'web'])}`,
      );
    const inFolder = (name: string): string => withSlashes(join(dir, name));
    const choice = `${starter.flag} ${shellWord(inFolder(starter.adapter))}`;
    const listed = `--clause view --expected-failures ${shellWord(inFolder('expected-failures.yaml'))}`;
    const files = new Map([
      [inFolder(starter.adapter), template(starter.adapter)],
      [inFolder(starter.toy), template(starter.toy)],
      [
        inFolder('expected-failures.yaml'),
        `scrollproofExpectedFailures: 2\nedition: ${rules.edition}\nfailures: {}\n`,
      ],
      [
        WORKFLOW,
        template('workflow.yml').replace(/SUBJECT|EXPECTED_FAILURES/g, (word) =>
          word === 'SUBJECT' ? choice : listed,
        ),
      ],
    ]);
    return write(files, force, [
      `It works as it is. Put your own widget in the place of ${starter.toy}, and then:`,
      `  npx scrollproof adapter check ${choice}`,
      `  npx scrollproof run ${choice} --clause view`,
      `  npx scrollproof run ${choice} ${listed} --update-expected-failures`,
    ]);
  },
});

function initWeb(force: boolean | undefined): number {
  const files = new Map([
    ['scrollproof.config.yaml', template('web-config.yaml')],
    ['.github/workflows/scrollproof-web.yml', template('web-workflow.yml')],
  ]);
  return write(files, force, [
    'List your pages in the config, say in the job how they are served, and then:',
    '  npx scrollproof check',
  ]);
}

function template(name: string): string {
  return readFileSync(packagePath('cli', 'templates', name), 'utf8');
}

/** With whatever the job needs to install the package. */
function write(
  wanted: ReadonlyMap<string, string>,
  force: boolean | undefined,
  advice: readonly string[],
): number {
  const { command, newFiles = [], edits = [], note } = planInstall();
  const files = new Map<string, string | Buffer>([
    ...[...wanted].map(
      ([file, text]) =>
        [file, file.endsWith('.yml') ? text.replace('INSTALL', command) : text] as const,
    ),
    ...newFiles,
  ]);
  for (const file of files.keys()) refuseToOverwrite(file, force);
  for (const [file, text] of [...files, ...edits]) writeAtomically(file, text);
  const lines = [
    ...[...files.keys()].map((file) => `Wrote ${file}`),
    ...[...edits].map(([file]) => `Changed the path of scrollproof in ${file}`),
    ...(note === undefined ? [] : [note]),
    '',
    ...advice,
  ];
  for (const line of lines) terminal.line(plainLine(line));
  return 0;
}
