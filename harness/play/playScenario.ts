import { abbreviate, showValue } from '../base/values/showValue.js';
import type { Strength } from '../scenario/Catalogue.js';
import type { Scenario } from '../scenario/Scenario.js';
import type { Step } from '../scenario/Step.js';
import { SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import type { GoldenStore } from './GoldenStore.js';
import type { Failure, Finding, Result, Status, StepPlace } from './Result.js';
import type { Rules } from './Rules.js';
import { Session } from './Session.js';
import { StepFailed, Unsupported } from './stops.js';
import { turnEventLoop } from './turnEventLoop.js';

const STEPS_BETWEEN_TURNS = 8192;

export interface PlayOptions {
  readonly rules: Rules;
  readonly goldens?: GoldenStore | undefined;
  /** Overrides what the subject says it is held to. */
  readonly heldTo?: Strength | undefined;
  /** Called after each step, the failing one too. Returning `false` ends the play there. */
  readonly afterStep?: (session: Session, step: Step, number: number) => Promise<boolean>;
}

export async function playScenario(
  scenario: Scenario,
  subject: Subject,
  options: PlayOptions,
): Promise<Result> {
  const { header, source } = scenario;
  const { rules, afterStep } = options;
  const covers = header.covers ?? [];
  const failures: Failure[] = [];
  let session: Session | undefined;
  let stop: Unsupported | SubjectError | undefined;
  let current: Step | undefined;
  let number = 0;

  const here = (path?: string): StepPlace => {
    const { line } = source.locate([
      'steps',
      number - 1,
      ...(path === undefined ? [] : ['expect', path]),
    ]);
    return {
      step: number,
      stepText: abbreviate(showValue(current), 400),
      ...(line !== undefined && { line }),
    };
  };
  const note = ({ clause, ...finding }: Finding): void => {
    const place = here(current && 'expect' in current ? finding.path : undefined);
    failures.push({ ...finding, ...place, clauses: clause === undefined ? covers : [clause] });
  };

  try {
    session = await Session.open(subject, header, rules, scenario.kinds);
    if (scenario.frames.size > 0)
      session.goldens = options.goldens?.open(scenario, session.link.info.name);
    for (current of scenario.steps) {
      if (++number % STEPS_BETWEEN_TURNS === 0) await turnEventLoop();
      let failed: StepFailed | undefined;
      try {
        const pending = session.play(current);
        if (pending) await pending;
      } catch (error) {
        if (!(error instanceof StepFailed)) throw error;
        failed = error;
      } finally {
        if (session.findings.length > 0) session.findings.splice(0).forEach(note);
      }
      if (failed) note(failed.finding);
      if ((afterStep && !(await afterStep(session, current, number))) || failed) break;
    }
  } catch (error) {
    if (!(error instanceof Unsupported || error instanceof SubjectError)) throw error;
    stop = error;
  }

  const heldTo = options.heldTo ?? session?.link.info.heldTo;
  const binds = ({ kind, clauses }: Failure): boolean =>
    kind !== 'expectation' || rules.catalogue.binds(clauses, heldTo);
  const reason = stop?.message ?? session?.omission ?? undefined;
  let status: Status = reason === undefined ? 'passed' : 'unsupported';
  if (failures.length > 0) status = failures.some(binds) ? 'failed' : 'differed';
  if (stop instanceof SubjectError) status = 'errored';

  const onlyGoldensDiffer = !stop && failures.every(({ kind }) => kind === 'golden');
  const updatedGoldens = onlyGoldensDiffer ? (session?.goldens?.commit() ?? []) : [];
  const stderr = subject.takeStderr();
  return {
    id: scenario.id,
    name: header.name,
    file: source.file,
    covers,
    status,
    failures,
    ...(reason !== undefined && { reason }),
    ...(stop && current && { stoppedAt: here() }),
    ...(stderr !== '' && (status === 'errored' || status === 'failed') && { stderr }),
    ...(session && Object.keys(session.policies).length > 0 && { policies: session.policies }),
    ...(updatedGoldens.length > 0 && { updatedGoldens }),
  };
}
