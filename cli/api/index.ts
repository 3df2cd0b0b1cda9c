import type { Report } from '../../harness/play/results/Report.js';
import { explained, Recorder } from '../../harness/recording/Recorder.js';
import type { RecorderOptions } from '../../harness/recording/Recorder.js';
import { checkHeader } from '../../harness/scenario/checkScenario.js';
import type { Header } from '../../harness/scenario/Scenario.js';
import type { Handler } from '../../harness/subjects/protocol/messages.js';
import { openSubject } from '../../specs/openSubject.js';
import { rules } from '../../specs/suite.js';
import { executeRun } from '../run/executeRun.js';
import { planRun } from '../run/planRun.js';
import { checkOptionNames, SCENARIO_OPTIONS } from './checkOptionNames.js';

export { InputError } from '../../harness/base/errors/InputError.js';
export type { Capability } from '../../harness/scenario/capabilities.js';
export type {
  Handler,
  Reply,
  Request,
  SubjectInfo,
} from '../../harness/subjects/protocol/messages.js';
export type { Recorder } from '../../harness/recording/Recorder.js';
export type { Report } from '../../harness/play/results/Report.js';
export type { Failure, Result } from '../../harness/play/Result.js';
export type { ScenarioData } from '../../harness/scenario/Scenario.js';
export type { Step } from '../../harness/scenario/Step.js';

interface SubjectOptions {
  /** A subject's name, the path of a module, or a module's function. The reference by default. */
  readonly subject?: string | Handler;
  /** A command that speaks the adapter protocol. */
  readonly adapter?: string;
}

/** Each means what the flag of the same name does. */
export interface RunOptions extends SubjectOptions {
  /** The bundled suite by default. */
  readonly paths?: readonly string[];
  readonly name?: string[];
  readonly clause?: string[];
  readonly goldenDir?: string;
  readonly out?: string;
  readonly update?: boolean;
  readonly strict?: boolean;
  readonly expectedFailures?: string;
}

export interface RecordOptions
  extends SubjectOptions, RecorderOptions, Omit<Header, 'scrollproof'> {}

/** Plays scenarios, prints nothing, and gives the JSON report. Bad input rejects with an `InputError`. */
export async function run(options: RunOptions = {}): Promise<Report> {
  checkOptionNames(options, [...SCENARIO_OPTIONS, 'out', 'update']);
  const settings = { ...options, paths: options.paths ?? [] };
  return executeRun(planRun(settings), settings, () => {});
}

/** Starts a scripted recording. Close the recorder when you are done. */
export async function record({
  subject,
  adapter,
  dragTolerance,
  ...written
}: RecordOptions): Promise<Recorder> {
  const header = await explained(
    'the header',
    Promise.resolve().then(() => checkHeader({ scrollproof: 1, ...written }, rules.catalogue)),
  );
  const opened = await openSubject({ subject, adapter });
  try {
    return await Recorder.open(opened, header, rules, { dragTolerance });
  } catch (error) {
    await opened.close();
    throw error;
  }
}
