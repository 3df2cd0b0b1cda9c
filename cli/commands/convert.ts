import { InputError } from '../../harness/base/errors/InputError.js';
import { plainLine } from '../../harness/base/escape.js';
import { requireScenarioExtension, writeScenario } from '../../harness/scenario/writeScenario.js';
import { defineCommand } from '../Command.js';
import { filterOptions } from '../options.js';
import { refuseToOverwrite } from '../refuseToOverwrite.js';
import { loadOne } from '../select.js';
import { terminal } from '../terminal.js';

export default defineCommand({
  options: {
    name: filterOptions.name,
    id: filterOptions.id,
    force: { type: 'boolean', describe: 'Replace the target if it exists' },
  },
  examples: [
    ['convert session.sprec session.yaml', 'Make a recording readable'],
    ['convert session.yaml session.sprec --force', 'And compact again'],
  ],
  async run([from, to], flags) {
    if (from === undefined || to === undefined)
      throw new InputError('name the file to read and the file to write.');
    requireScenarioExtension(to);
    refuseToOverwrite(to, flags.force);
    const { header, steps, stepCount, notice } = loadOne(from, flags);
    writeScenario(to, header, steps);
    if (notice) terminal.line(plainLine(notice));
    terminal.line(plainLine(`Wrote ${stepCount} steps to ${to}`));
    return 0;
  },
});
