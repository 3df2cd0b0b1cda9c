import { sample, shuffledSubarray } from 'fast-check';
import { InputError } from '../../harness/base/errors/InputError.js';
import { showValue } from '../../harness/base/values/showValue.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { firstCatch, loadSpecimens, playSpecimen } from '../../specs/faults/faults.js';
import { fuzzSpecimen } from '../../specs/faults/fuzzSpecimen.js';
import type { Specimen } from '../../specs/faults/Specimen.js';
import { loadSuite, WRITTEN_SCENARIOS } from '../../specs/suite.js';
import { defineCommand } from '../Command.js';
import { wholeFlag } from '../options.js';
import { terminal } from '../terminal.js';

const NAME_WIDTH = 35;
const FUZZ_MS = 10_000;
const DESIGN_RUNS = 5000;

interface Outcome {
  readonly isRight: boolean;
  readonly words: string;
  /** The steps that the fuzzer shrank it to. */
  readonly steps?: number;
}

export default defineCommand({
  options: {
    designs: {
      type: 'boolean',
      describe: 'Try the correct designs, which nothing may accuse, instead of the faults',
    },
    crossed: {
      type: 'number',
      describe: 'Try this many faults that are put into another design, or pairs of designs',
    },
    name: { type: 'strings', describe: 'Only those whose name contains this' },
    fuzz: {
      type: 'boolean',
      describe: 'Use the fuzzer alone, for up to 10 seconds a fault, instead of the scenarios',
    },
    runs: {
      type: 'number',
      describe: `With --designs and --fuzz, the runs for each (default ${DESIGN_RUNS})`,
    },
    seed: { type: 'number', describe: 'The seed for --fuzz and --crossed (default 1)' },
  },
  examples: [
    ['faults', 'What the named scenarios and the laws catch'],
    ['faults --fuzz --seed 7', 'What the fuzzer finds, and how small it makes each'],
    ['faults --designs --crossed 100', 'Whether a hundred pairs of correct designs pass'],
  ],
  async run(_, flags) {
    const seed = wholeFlag('--seed', flags.seed, 0) ?? 1;
    const runs = wholeFlag('--runs', flags.runs, 1) ?? DESIGN_RUNS;
    const crossed = wholeFlag('--crossed', flags.crossed, 1);
    const all = await loadSpecimens();
    const pool = crossed
      ? flags.designs
        ? all.pairs()
        : all.transplants()
      : flags.designs
        ? all.designs
        : all.faults;
    const named = pool.filter(
      ({ name }) => flags.name?.every((text) => name.includes(text)) ?? true,
    );
    if (named.length === 0)
      throw new InputError(`--name matches none of the ${pool.length} names.`);
    const specimens = crossed
      ? sample(
          shuffledSubarray(named, {
            minLength: Math.min(crossed, named.length),
            maxLength: Math.min(crossed, named.length),
          }),
          { seed, numRuns: 1, unbiased: true },
        ).flat()
      : named;
    const scenarios = flags.fuzz ? [] : loadSuite(WRITTEN_SCENARIOS);
    const outcomes: Outcome[] = [];
    for (const specimen of specimens) {
      const outcome = await (flags.designs
        ? flags.fuzz
          ? fuzzDesign(specimen, seed, runs)
          : playDesign(specimen, scenarios)
        : flags.fuzz
          ? fuzzFault(specimen, seed)
          : playFault(specimen, scenarios));
      outcomes.push(outcome);
      terminal.line(
        `${specimen.name.padEnd(NAME_WIDTH - 1)} ${outcome.isRight ? outcome.words : terminal.paint('red', outcome.words)}`,
      );
    }
    const right = outcomes.filter(({ isRight }) => isRight).length;
    const lengths = outcomes.flatMap(({ steps }) => steps ?? []).toSorted((a, b) => a - b);
    const median = lengths[Math.floor(lengths.length / 2)];
    terminal.line(
      `\n${right} of ${outcomes.length} ${flags.designs ? 'designs passed' : 'faults caught'}${median === undefined ? '' : `; shrunk to a median of ${median} steps`}`,
    );
    return right === outcomes.length ? 0 : 1;
  },
});

async function playFault(fault: Specimen, scenarios: readonly Scenario[]): Promise<Outcome> {
  const result = await firstCatch(fault, scenarios);
  const clauses = new Set(result?.failures.flatMap((failure) => failure.clauses));
  return {
    isRight: result !== undefined,
    words: result
      ? [...clauses].join(', ') + (result.status === 'failed' ? '' : ' (minor)')
      : 'SURVIVED',
  };
}

async function fuzzFault(fault: Specimen, seed: number): Promise<Outcome> {
  const found = await fuzzSpecimen(fault, seed, { ms: FUZZ_MS, runs: Infinity });
  if (!found) return { isRight: false, words: 'SURVIVED' };
  const steps = found.steps.length;
  return { isRight: true, words: `${found.clause} (run ${found.run}, ${steps} steps)`, steps };
}

/** Even a minor finding counts against a design. */
async function playDesign(design: Specimen, scenarios: readonly Scenario[]): Promise<Outcome> {
  let [passed, played] = [0, 0];
  for await (const { id, status, failures, reason, lacks } of playSpecimen(design, scenarios)) {
    if (status === 'errored' || failures.length > 0)
      return { isRight: false, words: `ACCUSED in ${id}: ${failures[0]?.message ?? reason}` };
    passed += Number(status === 'passed');
    played += Number(lacks === undefined);
  }
  return {
    isRight: passed > 0,
    words: `passed ${passed} of the ${played} scenarios that it has the capabilities for`,
  };
}

async function fuzzDesign(design: Specimen, seed: number, runs: number): Promise<Outcome> {
  const found = await fuzzSpecimen(design, seed, { ms: Infinity, runs });
  const words = found
    ? `ACCUSED of ${found.clause}: ${found.message}, by ${showValue(found.steps)}`
    : `passed ${runs} runs`;
  return { isRight: !found, words };
}
