import { join } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { portableName } from '../../harness/base/files/portableName.js';
import type { Result } from '../../harness/play/Result.js';
import { buildReport, describeWith, exitStatusOf } from '../../harness/play/results/Report.js';
import { ConsoleReporter } from '../../harness/report/ConsoleReporter.js';
import { choiceFromWord, openSubject, withSubject } from '../../specs/openSubject.js';
import { loadSuite, rules } from '../../specs/suite.js';
import { pageOptions } from '../check/pageOptions.js';
import { defineCommand } from '../Command.js';
import {
  configOption,
  deadlinesOf,
  filterOptions,
  goldenOptions,
  strictOption,
  subjectOptions,
  wholeFlag,
} from '../options.js';
import { Replay } from '../replay/Replay.js';
import { openGoldens } from '../run/openGoldens.js';
import { identify } from '../run/playAll.js';
import { withConfig } from '../run/withConfig.js';
import { select } from '../select.js';
import { terminal } from '../terminal.js';

export default defineCommand({
  options: {
    ...subjectOptions,
    ...pageOptions,
    ...configOption,
    name: filterOptions.name,
    id: filterOptions.id,
    until: { type: 'number', describe: 'Stop after this step, and print the state there' },
    out: {
      type: 'string',
      describe:
        'Write the named frames to this folder, and the frame after every step to its steps/',
    },
    animate: {
      type: 'string',
      describe: 'Write the whole replay to this file as one animated PNG',
    },
    against: {
      type: 'string',
      describe: 'Play on this second subject too, and stop at the first difference',
    },
    goldenDir: {
      ...goldenOptions.goldenDir,
      describe: 'Compare frames with the goldens in this folder (default: no comparison)',
    },
    ...strictOption,
    quiet: { type: 'boolean', alias: 'q', describe: 'Do not list the steps' },
  },
  examples: [
    ['replay session.yaml --out frames', 'Each step, and its picture'],
    ['replay session.sprec --until 120 --quiet', 'The state after step 120'],
    ['replay session.yaml --animate bug.png', 'An animation for a bug report'],
    ['replay session.yaml --against awt', 'Where the reference and real AWT part'],
  ],
  async run([file = ''], given) {
    const flags = withConfig(given);
    const scenarios = select(loadSuite([file]), flags);
    const until = wholeFlag(
      '--until',
      flags.until,
      1,
      Math.max(...scenarios.map(({ stepCount }) => stepCount)),
    );
    if (flags.animate !== undefined && (scenarios.length > 1 || !/\.a?png$/i.test(flags.animate))) {
      throw new InputError(
        '--animate takes a file that ends in .png, and one scenario; choose it with --name or --id.',
      );
    }
    const deadlines = deadlinesOf(flags);
    const goldens =
      flags.goldenDir === undefined ? undefined : openGoldens({ ...flags, out: undefined });
    const second =
      flags.against === undefined
        ? undefined
        : await openSubject(choiceFromWord(flags.against), deadlines);
    try {
      return await withSubject(flags, deadlines, async (subject) => {
        const results: Result[] = [];
        let parted = false;
        for (const scenario of scenarios) {
          const folder =
            flags.out !== undefined && scenarios.length > 1
              ? join(flags.out, portableName(scenario.id))
              : flags.out;
          const playback = new Replay(scenario, {
            until,
            folder,
            animation: flags.animate,
            quiet: flags.quiet,
            strict: flags.strict,
            second,
            goldens,
          });
          results.push(await playback.playOn(subject));
          parted ||= playback.hasParted();
        }
        if (parted) return 1;
        const notices = scenarios.flatMap((scenario) => scenario.notice ?? []);
        const report = buildReport(
          { subject: await identify(subject), unusedGoldens: [], notices },
          results,
          describeWith(rules.catalogue),
        );
        new ConsoleReporter(terminal, results.length, { verbose: true }).end(report);
        return exitStatusOf(report);
      });
    } finally {
      await second?.close();
    }
  },
});
