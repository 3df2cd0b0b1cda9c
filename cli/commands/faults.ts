import { loadSuite, WRITTEN_SCENARIOS } from '../../specs/suite.js';
import { defineCommand } from '../Command.js';
import { wholeFlag } from '../options.js';
import { terminal } from '../terminal.js';

const NAME_WIDTH = 35;
const FUZZ_MS = 10_000;

export default defineCommand({
  options: {
    fuzz: {
      type: 'boolean',
      describe: 'Use the fuzzer alone, for up to 10 seconds a fault, instead of the scenarios',
    },
    seed: { type: 'number', describe: 'The seed for --fuzz (default 1)' },
  },
  examples: [
    ['faults', 'What the named scenarios and the laws catch'],
    ['faults --fuzz --seed 7', 'What the fuzzer finds, and how small it makes each'],
  ],
  async run(_, flags) {
    const { clausesThatCatch, loadFaults } = await import('../../specs/faults/faults.js');
    const { fuzzFault } = await import('../../specs/faults/fuzzFault.js');
    const faults = await loadFaults();
    const seed = wholeFlag('--seed', flags.seed, 0) ?? 1;
    const scenarios = flags.fuzz ? [] : loadSuite(WRITTEN_SCENARIOS);
    const lengths: number[] = [];
    let caught = 0;
    for (const fault of faults) {
      let verdict: string;
      if (flags.fuzz) {
        const started = Date.now();
        const found = await fuzzFault(fault, seed, { ms: FUZZ_MS, runs: Infinity });
        const seconds = ((Date.now() - started) / 1000).toFixed(1);
        if (found) lengths.push(found.steps.length);
        verdict = found
          ? `${found.clause} (run ${found.run}, ${found.steps.length} steps, ${seconds} s with shrinking)`
          : '';
      } else verdict = (await clausesThatCatch(fault, scenarios)).join(', ');
      if (verdict) caught++;
      terminal.line(
        `${fault.name.padEnd(NAME_WIDTH)}${verdict || terminal.paint('red', 'SURVIVED')}`,
      );
    }
    const median = lengths.toSorted((a, b) => a - b)[Math.floor(lengths.length / 2)];
    terminal.line(
      `\n${caught} of ${faults.length} faults caught${median === undefined ? '' : `; shrunk to a median of ${median} steps`}`,
    );
    return caught === faults.length ? 0 : 1;
  },
});
