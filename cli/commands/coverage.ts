import { plainLine } from '../../harness/base/escape.js';
import { coverageOf } from '../../harness/scenario/coverageOf.js';
import { loadEveryScenario, loadSuite, rules } from '../../specs/suite.js';
import { defineCommand } from '../Command.js';
import { toJsonText } from '../run/Reporters.js';
import { terminal } from '../terminal.js';

const MAX_NAMES = 6;

export default defineCommand({
  options: {
    reporter: { type: 'string', choices: ['console', 'json'], describe: 'The form of the output' },
  },
  examples: [
    ['coverage', 'The bundled suite'],
    ['coverage --reporter json', 'The same, for a program'],
  ],
  async run(paths, { reporter }) {
    const rows = coverageOf(
      rules.catalogue,
      paths.length > 0 ? loadSuite(paths) : await loadEveryScenario(),
    );
    const uncovered = rows
      .filter(({ scenarios }) => scenarios.length === 0)
      .map(({ clause }) => clause.id);
    if (reporter === 'json') {
      const clauses = rows.map(({ clause, scenarios }) => ({
        ...clause,
        scenarios: scenarios.map(({ id }) => id),
      }));
      process.stdout.write(toJsonText({ scrollproofCoverage: 1, clauses, uncovered }));
    } else {
      for (const { clause, scenarios } of rows) {
        terminal.line(`${terminal.paint('bold', clause.id)} (${clause.strength})`);
        for (const { header } of scenarios.slice(0, MAX_NAMES))
          terminal.line(`  ${plainLine(header.name)}`);
        if (scenarios.length > MAX_NAMES)
          terminal.line(`  and ${scenarios.length - MAX_NAMES} more`);
        if (scenarios.length === 0) terminal.line(`  ${terminal.paint('red', 'UNCOVERED')}`);
      }
      terminal.line(
        `\n${rows.length} clauses, ${rows.length - uncovered.length} covered, ${uncovered.length} uncovered`,
      );
    }
    return uncovered.length > 0 ? 1 : 0;
  },
});
