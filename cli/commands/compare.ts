import { InputError } from '../../harness/base/errors/InputError.js';
import { buildMatrix } from '../../harness/play/results/buildMatrix.js';
import { readReport } from '../../harness/play/results/readReport.js';
import { exitStatusOf } from '../../harness/play/results/Report.js';
import { matrixToMarkdown, printMatrix } from '../../harness/report/showMatrix.js';
import { Terminal } from '../../harness/report/Terminal.js';
import { choiceFromWord } from '../../specs/openSubject.js';
import { defineCommand } from '../Command.js';
import {
  deadlineOptions,
  filterOptions,
  goldenOptions,
  holdOption,
  strictOption,
} from '../options.js';
import { executeRun } from '../run/executeRun.js';
import { htmlReport } from '../run/htmlReport.js';
import type { ReportedRun } from '../run/htmlReport.js';
import { planRun } from '../run/planRun.js';
import { deliver, parseDestinations, toJsonText } from '../run/Reporters.js';
import { terminal } from '../terminal.js';

const isReport = (word: string): boolean => /^\S+\.json$/i.test(word);

export default defineCommand({
  options: {
    path: {
      type: 'strings',
      describe: 'Scenario files or folders to play instead of the bundled suite',
    },
    ...filterOptions,
    ...holdOption,
    ...strictOption,
    ...goldenOptions,
    ...deadlineOptions,
    reporter: {
      type: 'strings',
      describe: 'console, markdown, json or html; NAME=FILE writes a file. May be repeated',
    },
  },
  examples: [
    ['compare chromium simplebar --clause view', 'Two subjects by name'],
    [
      'compare reference "python3 adapter.py" ./adapter.ts',
      'A command and a module beside the reference',
    ],
    [
      'compare qt.json swing.json --reporter markdown',
      'The JSON reports of earlier runs, as Markdown',
    ],
  ],
  async run(words, { path = [], ...flags }) {
    if (words.length < 2) throw new InputError('name at least two subjects to compare.');
    if (words.every(isReport) && (flags.name ?? flags.clause ?? flags.id))
      throw new InputError('a filter chooses what to play; a saved report is always shown whole.');
    const destinations = parseDestinations(flags.reporter ?? [], [
      'console',
      'markdown',
      'json',
      'html',
    ]);
    const plan = planRun({ ...flags, paths: path });
    const status = new Terminal(process.stderr);
    const runs: ReportedRun[] = [];
    for (const word of words) {
      if (isReport(word)) {
        runs.push({ report: readReport(word) });
        continue;
      }
      const settings = { ...flags, ...choiceFromWord(word), paths: path };
      let done = 0;
      runs.push({
        settings,
        report: await executeRun(plan, settings, () =>
          status.progress(`${word}: ${++done}/${plan.scenarios.length}`),
        ),
      });
    }
    if (status.isInteractive) status.line();
    const matrix = buildMatrix(runs.map(({ report }) => report));
    for (const destination of destinations) {
      if (destination.name === 'console') printMatrix(matrix, terminal);
      else if (destination.name === 'html')
        deliver(destination, await htmlReport(runs, plan.scenarios));
      else
        deliver(
          destination,
          destination.name === 'json' ? toJsonText(matrix) : matrixToMarkdown(matrix),
        );
    }
    return Math.max(...runs.map(({ report }) => exitStatusOf(report)));
  },
});
