import { spawnSync } from 'node:child_process';
import { InputError } from '../../harness/base/errors/InputError.js';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { explain, headline, subjectTitle } from '../../harness/report/explain.js';
import { isUnexpected, nothingWasChecked } from '../../harness/play/results/Report.js';
import type { Report } from '../../harness/play/results/Report.js';
import type { Result } from '../../harness/play/Result.js';
import { flagName } from '../Command.js';
import { checkOptionNames, SCENARIO_OPTIONS } from './checkOptionNames.js';
import { mayWrite } from './snapshotRule.js';
import type { SnapshotRule } from './snapshotRule.js';

/** Each means what the flag of the same name does. Paths count from the current folder. */
export interface ScenarioOptions {
  /** The bundled suite by default. */
  readonly paths?: readonly string[];
  readonly subject?: string;
  readonly adapter?: string;
  readonly name?: readonly string[];
  readonly clause?: readonly string[];
  readonly goldenDir?: string;
  readonly expectedFailures?: string;
  /** Minor findings fail too. */
  readonly strict?: boolean;
}

/** What a runner knows of a scenario's test while it runs. */
export interface RunningScenario extends SnapshotRule {
  countUpdated(goldens: number): void;
}

export interface Registry {
  describe(name: string, body: () => void): void;
  test(name: string, body: (running: RunningScenario) => void): void;
  skip(name: string): void;
}

/**
 * Registers a test for each scenario. Jest cannot skip a test once it has begun, and what is
 * unsupported must not count as passed, so the scenarios are played first, in a process of their own.
 */
export function registerScenarios(registry: Registry, given: string | ScenarioOptions): void {
  const options = typeof given === 'string' ? { paths: [given] } : given;
  checkOptionNames(options, SCENARIO_OPTIONS);
  if (typeof (options.strict ?? false) !== 'boolean')
    throw new InputError('the option "strict" must be true or false.');
  const report = runCommand(options);
  if (nothingWasChecked(report.results))
    throw new InputError('nothing was checked: the subject supports none of these scenarios.');

  const judge = (first: Result, running: RunningScenario): void => {
    const isAcceptable =
      first.failures.length > 0 &&
      first.failures.every(({ golden }) => golden && mayWrite(running, golden.reason));
    const [result = first] = isAcceptable
      ? runCommand({ ...options, paths: [first.file], id: first.id, update: true }).results
      : [];
    running.countUpdated(result.updatedGoldens?.length ?? 0);
    if (!isUnexpected(result)) return;
    const message = explain(result, report.clauses).join('\n');
    // The runner shows the stack, and the scenario's own file and line say more.
    throw Object.assign(new Error(message), { stack: message });
  };

  registry.describe(subjectTitle(report.subject), () => {
    for (const result of report.results) {
      if (isUnexpected(result) || result.status === 'passed')
        registry.test(result.name, (running) => judge(result, running));
      else
        registry.skip(
          `${result.name} (${result.listed ? 'an expected failure' : result.status}: ${headline(result)})`,
        );
    }
  });
}

function runCommand({
  paths = [],
  strict,
  ...flags
}: ScenarioOptions & { id?: string; update?: boolean }): Report {
  const args = Object.entries(flags).flatMap(([key, value]) =>
    [value ?? []].flat().map((each) => `--${flagName(key)}=${String(each)}`),
  );
  const command = [
    packagePath('dist', 'cli.cjs'),
    'run',
    '--reporter=json',
    '--config=none',
    ...args,
    ...(strict ? ['--strict'] : []),
    '--',
    ...paths,
  ];
  const { stdout, stderr, error } = spawnSync(process.execPath, command, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (!stdout) throw new InputError(error?.message ?? stderr.trim());
  return JSON.parse(stdout) as Report;
}
