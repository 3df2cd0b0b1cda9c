import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { suggest } from '../../harness/base/errors/suggest.js';
import { plainLine, shellWord } from '../../harness/base/escape.js';
import { portableName } from '../../harness/base/files/portableName.js';
import { showValue } from '../../harness/base/values/showValue.js';
import { fuzzSubject } from '../../harness/fuzz/fuzzSubject.js';
import type { Budget, FuzzResult } from '../../harness/fuzz/fuzzSubject.js';
import type { SequenceGenerator } from '../../harness/fuzz/SequenceGenerator.js';
import { ExpectedFailures } from '../../harness/play/results/ExpectedFailures.js';
import { subjectTitle } from '../../harness/report/explain.js';
import { writeScenario } from '../../harness/scenario/writeScenario.js';
import { fileNameOf } from '../../harness/subjects/fileNameOf.js';
import type { SubjectInfo } from '../../harness/subjects/protocol/messages.js';
import type { Subject } from '../../harness/subjects/Subject.js';
import { isPageAddress } from '../../harness/browser/pageAddress.js';
import { loadGenerators } from '../../specs/fuzz/generators.js';
import { choiceFromWord, withSubject } from '../../specs/openSubject.js';
import { rules } from '../../specs/suite.js';
import { pageOptions, wordsForReplay } from '../check/pageOptions.js';
import { defineCommand } from '../Command.js';
import type { Flags } from '../Command.js';
import {
  configOption,
  deadlinesOf,
  DEFAULT_OUTPUT,
  strictOption,
  subjectOptions,
  wholeFlag,
} from '../options.js';
import { withConfig } from '../run/withConfig.js';
import { terminal } from '../terminal.js';

const DEFAULT_SECONDS = 10;
const DEFAULT_SHRINK_SECONDS = 30;

const options = {
  ...subjectOptions,
  ...pageOptions,
  ...configOption,
  against: {
    type: 'string',
    describe: 'The subject to compare with where the rules fix one answer (default: reference)',
  },
  kind: {
    type: 'strings',
    describe: 'Fuzz only this kind (default: each that the subject declares)',
  },
  seed: { type: 'number', describe: 'Repeat an earlier search (default: a new seed)' },
  runs: { type: 'number', describe: 'Stop after this many sequences' },
  steps: { type: 'number', describe: 'Stop after this many steps' },
  time: {
    type: 'number',
    describe: `Stop after this many seconds of searching (default ${DEFAULT_SECONDS}, without --runs or --steps)`,
  },
  shrinkTime: {
    type: 'number',
    describe: `Seconds to spend on shrinking each failure (default ${DEFAULT_SHRINK_SECONDS})`,
  },
  expectedFailures: { type: 'string', describe: 'Pass over the failures that this file lists' },
  ...strictOption,
  out: {
    type: 'string',
    describe: `Where the shrunk scenarios go (default: ./${DEFAULT_OUTPUT}/fuzz)`,
  },
} as const;

export default defineCommand({
  options,
  examples: [
    ['fuzz http://localhost:5173', 'Each scrolling area of a web page, for ten seconds'],
    ['fuzz --subject simplebar --time 60', 'Hold a library to the laws for a minute'],
    [
      'fuzz --subject awt --kind awt.scrollbar --steps 100000',
      'Compare real AWT with the reference',
    ],
    ['fuzz --adapter "python3 adapter.py" --seed 42 --runs 500', 'The same search again'],
  ],
  async run([page], given) {
    if (page !== undefined && (given.subject ?? given.adapter) !== undefined)
      throw new InputError('give a page, or --subject or --adapter, not both.');
    if (page !== undefined && !isPageAddress(page))
      throw new InputError(`"${page}" is no URL and no HTML file. A subject goes with --subject.`);
    const flags = withConfig(
      page === undefined ? given : { ...given, subject: page },
      'expectedFailures',
      'strict',
    );
    const seed = wholeFlag('--seed', flags.seed, 0, 2 ** 31 - 1) ?? randomInt(2 ** 31);
    const budget = budgetOf(flags);
    const listed =
      flags.expectedFailures === undefined
        ? undefined
        : ExpectedFailures.read(flags.expectedFailures, rules);
    const deadlines = deadlinesOf(flags);
    const fuzz = (subject: Subject): Promise<number> =>
      withSubject(choiceFromWord(flags.against ?? 'reference'), deadlines, async (oracle) => {
        const info = await subject.connect();
        const generators = chooseGenerators(
          await loadGenerators(),
          flags.kind,
          info,
          await oracle.connect(),
        );
        terminal.line(
          `Fuzzing ${subjectTitle(info)} with seed ${seed}: ${generators.map(({ kind }) => kind).join(', ')}`,
        );
        const onProgress = (runs: number, steps: number): void =>
          terminal.progress(`${runs} runs, ${steps} steps`);
        const onShrink = (clause: string): void =>
          terminal.line(`Shrinking a failure of ${clause}, for up to ${budget.shrinkMs / 1000} s`);
        const result = await fuzzSubject({
          subject,
          oracle,
          generators,
          rules,
          seed,
          budget,
          isExpected: listed && ((clause, breach) => listed.knows(clause, breach)),
          onProgress,
          onShrink,
        });
        printAndSave(result, info, seed, flags.out ?? join(DEFAULT_OUTPUT, 'fuzz'));
        const counted = result.found.filter(
          ({ minor, since }) => (!minor || flags.strict) && since <= (listed?.edition ?? Infinity),
        );
        if (counted.length + result.errors.length > 0) return 1;
        if (result.steps === 0)
          throw new InputError('nothing was checked: the subject played none of the steps.');
        return 0;
      });
    if (typeof flags.subject !== 'string' || !isPageAddress(flags.subject))
      return withSubject(flags, deadlines, fuzz);
    const { openAreas } = await import('../../harness/subjects/web/openAreas.js');
    let status = 0;
    for await (const area of openAreas(flags.subject, flags.page, deadlines)) {
      const found = await fuzz(area);
      const words = [
        '--subject',
        flags.subject,
        '--select',
        area.candidate.selector,
        ...wordsForReplay(flags),
      ];
      if (found)
        terminal.line(
          plainLine(
            `To watch one: npx scrollproof replay FILE ${words.map(shellWord).join(' ')} --headed`,
          ),
        );
      status ||= found;
    }
    return status;
  },
});

function budgetOf(flags: Flags<typeof options>): Budget {
  const runs = wholeFlag('--runs', flags.runs, 1);
  const steps = wholeFlag('--steps', flags.steps, 1);
  const seconds =
    wholeFlag('--time', flags.time, 1) ?? (runs || steps ? Infinity : DEFAULT_SECONDS);
  const shrinkSeconds = wholeFlag('--shrink-time', flags.shrinkTime, 0) ?? DEFAULT_SHRINK_SECONDS;
  // Every run plays a step, unless the subject refuses them all.
  return {
    runs: runs ?? steps ?? Infinity,
    steps: steps ?? Infinity,
    ms: seconds * 1000,
    shrinkMs: shrinkSeconds * 1000,
    failures: Infinity,
  };
}

function chooseGenerators(
  all: readonly SequenceGenerator[],
  wanted: readonly string[] | undefined,
  subject: SubjectInfo,
  oracle: SubjectInfo,
): SequenceGenerator[] {
  const possible = all.filter(
    ({ kind, compared, suits }) =>
      subject.kinds.includes(kind) &&
      (!compared || oracle.kinds.includes(kind)) &&
      (suits?.(subject) ?? true),
  );
  const kinds = possible.map(({ kind }) => kind);
  if (kinds.length === 0)
    throw new InputError(
      `${subject.name} has no kind that can be fuzzed; those are ${all.map(({ kind }) => kind).join(', ')}.`,
    );
  for (const kind of wanted ?? []) {
    if (!kinds.includes(kind))
      throw new InputError(`"${kind}" cannot be fuzzed on ${subject.name}.${suggest(kind, kinds)}`);
  }
  return possible.filter(({ kind }) => wanted?.includes(kind) ?? true);
}

function printAndSave(result: FuzzResult, info: SubjectInfo, seed: number, folder: string): void {
  const stem = `${fileNameOf(info.name).replaceAll(' ', '-').slice(0, 40)}-${seed}`;
  for (const { clause, minor, message, steps, run, repeats, ranOutOfTime } of result.found) {
    const id = `${stem}-${clause}`;
    const file = join(folder, portableName(`${id}.yaml`));
    const description = `Found on ${subjectTitle(info)} with seed ${seed}, in run ${run}. ${message}`;
    writeScenario(
      file,
      { scrollproof: 1, id, name: `${info.name} breaks ${clause}`, description, covers: [clause] },
      steps,
    );
    terminal.line(
      `\n${terminal.paint(minor ? 'yellow' : 'red', minor ? `${clause} (minor)` : clause)}, in ${result.hits.get(clause)} of the runs: ${rules.catalogue.find(clause)?.sentence}`,
    );
    for (const line of [
      message,
      ...steps.map((step) => `- ${showValue(step)}`),
      `Saved as ${file}`,
    ])
      terminal.line(`  ${plainLine(line)}`);
    if (ranOutOfTime)
      terminal.line('  Shrinking ran out of time; "scrollproof shrink" goes on from that file.');
    if (!repeats)
      terminal.line(
        '  It did not fail when played again: suspect timing in the adapter before you accuse the library.',
      );
  }
  result.errors.forEach(({ message, steps }, index) => {
    const file = join(folder, portableName(`${stem}-errored-${index + 1}.yaml`));
    writeScenario(
      file,
      {
        scrollproof: 1,
        name: `The adapter errored with seed ${seed} (${index + 1})`,
        description: message,
      },
      steps,
    );
    terminal.line(
      `\n${terminal.paint('red', 'errored')}: ${plainLine(`${message}; the steps are in ${file}`)}`,
    );
  });
  if (result.passedOver.size > 0) terminal.line('\nPassed over, as expected or not binding:');
  for (const [clause, count] of result.passedOver)
    terminal.line(`  ${clause}, in ${count} of the runs`);
  terminal.line(
    `\n${result.runs} runs, ${result.steps} steps, ${result.found.length} clauses failed, ${result.errors.length} runs errored; seed ${seed}`,
  );
}
