import { InputError } from '../../harness/base/errors/InputError.js';
import { suggest } from '../../harness/base/errors/suggest.js';
import { plainLine, shellWord } from '../../harness/base/escape.js';
import { writeAtomically } from '../../harness/base/files/writeAtomically.js';
import { rules } from '../../specs/suite.js';
import { defineCommand } from '../Command.js';
import { forTerminal } from '../init/forTerminal.js';
import { goStarter } from '../init/goStarter.js';
import { javaStarter } from '../init/javaStarter.js';
import { placeWorkflow } from '../init/placeWorkflow.js';
import { planInstall } from '../init/planInstall.js';
import { pythonStarter } from '../init/pythonStarter.js';
import { rustStarter } from '../init/rustStarter.js';
import type { Starter } from '../init/Starter.js';
import { template } from '../init/template.js';
import { listStarter, typescriptStarter } from '../init/typescriptStarter.js';
import { refuseToOverwrite } from '../refuseToOverwrite.js';
import { terminal } from '../terminal.js';

const STARTERS = new Map<string, { kind: string; plan: (dir?: string) => Starter }>([
  [
    'typescript',
    { kind: 'view', plan: (dir) => typescriptStarter('typescript', 'toyView.ts', dir) },
  ],
  ['python', { kind: 'view', plan: pythonStarter }],
  ['go', { kind: 'view', plan: goStarter }],
  ['rust', { kind: 'view', plan: rustStarter }],
  ['java', { kind: 'view', plan: javaStarter }],
  ['list', { kind: 'list', plan: listStarter }],
  ['layout', { kind: 'layout', plan: (dir) => typescriptStarter('layout', 'ToyLayout.ts', dir) }],
]);

const WORKFLOW = '.github/workflows/scrollproof.yml';

export default defineCommand({
  options: {
    dir: {
      type: 'string',
      describe:
        'The folder for the adapter (default: conformance); for Java, perhaps a Maven module',
    },
    unit: {
      type: 'string',
      choices: ['pixel', 'cell'],
      describe: "The unit of a view's lengths; cell is for a terminal (default: pixel)",
    },
    force: { type: 'boolean', describe: 'Replace files that exist' },
  },
  examples: [
    ['init web', 'A config and a CI job for "check"'],
    ['init', 'A TypeScript module, played in process'],
    ['init python --dir tests/scrolling', 'A Python program that speaks the protocol'],
    ['init go --unit cell', 'A package of your Go module, for a terminal widget'],
    ['init layout', 'A TypeScript module for a layout engine'],
  ],
  async run([language = 'typescript'], { dir, unit, force }) {
    const chosen = STARTERS.get(language);
    if (!chosen && language !== 'web')
      throw new InputError(
        `unknown language "${language}".${suggest(language, [...STARTERS.keys(), 'web'])}`,
      );
    if (unit === 'cell' && chosen?.kind !== 'view')
      throw new InputError(`--unit cell is for the starter of a view, and not for "${language}".`);
    if (!chosen) return initWeb(force);
    const starter = chosen.plan(dir);
    const [flag, value] = starter.subject;
    const choice = `${flag} ${shellWord(value)}`;
    // With no --clause, a kind that is added later is held to the suite too.
    const listed = `--expected-failures ${shellWord(starter.expectedFailures)}`;
    const files = new Map([
      ...[...starter.files].map(
        ([file, text]) => [file, unit === 'cell' ? forTerminal(text) : text] as const,
      ),
      [
        starter.expectedFailures,
        `scrollproofExpectedFailures: 3\nedition: ${rules.edition}\nfailures: {}\n`,
      ],
      [WORKFLOW, workflow(starter, listed)],
    ]);
    const advice = [
      `It works as it is. Put your own library in the place of ${starter.toy}, and then:`,
      ...(starter.build === undefined ? [] : [`  ${starter.build}`]),
      `  npx scrollproof adapter check ${choice}`,
      `  npx scrollproof run ${choice} --clause ${chosen.kind}`,
      `  npx scrollproof run ${choice} ${listed} --update-expected-failures`,
      'As one of your tests:',
      `  ${starter.test}`,
    ];
    return write(files, force, advice, starter);
  },
});

function workflow(starter: Starter, listed: string): string {
  const {
    subject: [flag, value],
    subjectInJob = value,
    setup = [],
    build,
  } = starter;
  const steps = [...setup, ...(build === undefined ? [] : [`- run: ${JSON.stringify(build)}`])];
  return template('workflow.yml').replace(/SUBJECT|EXPECTED_FAILURES|^ *# SETUP\n/gm, (word) => {
    if (word === 'SUBJECT') return `${flag} ${shellWord(subjectInJob)}`;
    return word === 'EXPECTED_FAILURES' ? listed : steps.map((line) => `      ${line}\n`).join('');
  });
}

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

/** With whatever the job needs to install the package. */
function write(
  wanted: ReadonlyMap<string, string>,
  force: boolean | undefined,
  advice: readonly string[],
  { edits: changes = [], notes = [] }: Pick<Starter, 'edits' | 'notes'> = {},
): number {
  const { command, newFiles = [], edits = [], note } = planInstall();
  const files = new Map<string, string | Buffer>([
    ...[...wanted].map(([file, text]): [string, string] =>
      file.startsWith('.github/workflows/')
        ? placeWorkflow(file, text.replace('INSTALL', command))
        : [file, text],
    ),
    ...newFiles,
  ]);
  for (const file of files.keys()) refuseToOverwrite(file, force);
  for (const [file, text] of [...files, ...edits]) writeAtomically(file, text);
  for (const { file, text } of changes) writeAtomically(file, text);
  const lines = [
    ...[...files.keys()].map((file) => `Wrote ${file}`),
    ...[...edits].map(([file]) => `Changed the path of scrollproof in ${file}`),
    ...changes.map(({ file, what }) => `${what} in ${file}`),
    ...notes,
    ...(note === undefined ? [] : [note]),
    '',
    ...advice,
  ];
  for (const line of lines) terminal.line(plainLine(line));
  return 0;
}
