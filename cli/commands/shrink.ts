import { extname } from 'node:path';
import { plainLine } from '../../harness/base/escape.js';
import { showValue } from '../../harness/base/values/showValue.js';
import { shrinkScenario } from '../../harness/fuzz/shrinkScenario.js';
import { requireScenarioExtension, writeScenario } from '../../harness/scenario/writeScenario.js';
import { choiceFromWord, withSubject } from '../../specs/openSubject.js';
import { rules } from '../../specs/suite.js';
import { pageOptions } from '../check/pageOptions.js';
import { defineCommand } from '../Command.js';
import { configOption, deadlinesOf, filterOptions, subjectOptions, wholeFlag } from '../options.js';
import { refuseToOverwrite } from '../refuseToOverwrite.js';
import { withConfig } from '../run/withConfig.js';
import { loadOne } from '../select.js';
import { terminal } from '../terminal.js';

const DEFAULT_SECONDS = 60;

export default defineCommand({
  options: {
    ...subjectOptions,
    ...pageOptions,
    ...configOption,
    name: filterOptions.name,
    id: filterOptions.id,
    against: {
      type: 'string',
      describe:
        'The subject that gives the right values for the smaller scenario (default: reference)',
    },
    time: { type: 'number', describe: `Seconds to spend (default ${DEFAULT_SECONDS})` },
    out: {
      type: 'string',
      describe: 'The file to write (default: beside the first, ending in .min.yaml)',
    },
    force: { type: 'boolean', describe: 'Replace that file if it exists' },
  },
  examples: [['shrink session.sprec --subject swing-scrollpane', 'Writes session.min.yaml']],
  async run([file = ''], given) {
    const flags = withConfig(given);
    const scenario = loadOne(file, flags);
    const out = flags.out ?? `${file.slice(0, -extname(file).length)}.min.yaml`;
    requireScenarioExtension(out);
    refuseToOverwrite(out, flags.force);
    const ms = 1000 * (wholeFlag('--time', flags.time, 1) ?? DEFAULT_SECONDS);
    const deadlines = deadlinesOf(flags);
    const { breach, steps, keptBy } = await withSubject(flags, deadlines, (subject) =>
      withSubject(choiceFromWord(flags.against ?? 'reference'), deadlines, (oracle) =>
        shrinkScenario(scenario, subject, oracle, rules, ms),
      ),
    );
    const { id: _taken, ...header } = scenario.header;
    writeScenario(out, { ...header, name: `${header.name} (shrunk)` }, steps);
    for (const line of [breach.message, ...steps.map((step) => `  - ${showValue(step)}`)])
      terminal.line(plainLine(line));
    terminal.line(
      plainLine(
        `\nShrunk from ${scenario.stepCount} to ${steps.length} steps, judged by ${keptBy}. Saved as ${out}`.trim(),
      ),
    );
    return 0;
  },
});
