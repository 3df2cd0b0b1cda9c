import { abbreviate, showValue } from '../base/values/showValue.js';
import type { Strength } from '../scenario/Catalogue.js';
import { inCells } from '../scenario/inCells.js';
import type { Scenario } from '../scenario/Scenario.js';
import type { Step } from '../scenario/Step.js';
import type { Request } from '../subjects/protocol/messages.js';
import { SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import type { GoldenStore } from './GoldenStore.js';
import type { Failure, Finding, Result, Status, StepPlace } from './Result.js';
import type { Rules } from './Rules.js';
import { Session } from './Session.js';
import { Declined, StepFailed, Undeclared, Unplayable, Unsupported } from './stops.js';
import { turnEventLoop } from './turnEventLoop.js';

const STEPS_BETWEEN_TURNS = 8192;
/** More would not fit in a finding. */
const MOST_STEPS_KEPT = 24;

export interface PlayOptions {
  readonly rules: Rules;
  readonly goldens?: GoldenStore | undefined;
  /** Overrides what the subject says it is held to. */
  readonly heldTo?: Strength | undefined;
  /** Minor findings fail too. */
  readonly strict?: boolean | undefined;
  /** Hears where each law came to apply. */
  readonly onApplied?: (clause: string, where: string) => void;
  /** Whether an answer of "unsupported" breaks what the subject has declared; if so, how. */
  readonly breaksPromise?: ((request: Request) => Promise<string | undefined>) | undefined;
  /** Called after each step, the failing one too. Returning `false` ends the play there. */
  readonly afterStep?: (
    session: Session,
    step: Step,
    number: number,
    failures: readonly Failure[],
  ) => Promise<boolean>;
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
  const played: Step[] = [];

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
  const note = ({ clause, wasExpected, since: edition = 1, ...finding }: Finding): void => {
    const since = Math.max(
      wasExpected && covers.includes(clause ?? '') ? 1 : edition,
      header.since ?? 1,
    );
    const place = here(current && 'expect' in current ? finding.path : undefined);
    failures.push({
      ...finding,
      ...(since > 1 && { since }),
      ...place,
      clauses: clause === undefined ? covers : [clause],
    });
  };

  try {
    session = await Session.open(subject, header, rules, scenario.kinds);
    if (scenario.frames.size > 0)
      session.goldens = options.goldens?.open(scenario, session.link.info.name);
    session.ledger.onApplied = options.onApplied;
    const perCell = session.link.info.metrics.unit === 'cell' ? header.pixelsPerCell : undefined;
    for (const written of scenario.steps) {
      current = perCell ? inCells(written, perCell) : written;
      if (number < MOST_STEPS_KEPT) played.push(current);
      if (++number % STEPS_BETWEEN_TURNS === 0) await turnEventLoop();
      let failed: StepFailed | undefined;
      try {
        const pending = session.play(current);
        if (pending) await pending;
      } catch (error) {
        // Whether a part ought to be there is for the laws to say.
        if (header.byLaws && error instanceof Unplayable)
          throw new Unsupported(
            `needs ${error.finding.path?.replace(/^[^.]+\.|\.rectangle$/g, '') ?? 'more room'}, which the subject does not show`,
          );
        if (!(error instanceof StepFailed)) throw error;
        failed = error;
      } finally {
        if (session.ledger.findings.length > 0) session.ledger.findings.splice(0).forEach(note);
      }
      if (failed) note(failed.finding);
      if ((afterStep && !(await afterStep(session, current, number, failures))) || failed) break;
    }
  } catch (error) {
    if (!(error instanceof Unsupported || error instanceof SubjectError)) throw error;
    stop = error;
  }

  const broken = stop instanceof Declined ? await options.breaksPromise?.(stop.request) : undefined;
  if (broken !== undefined) stop = new SubjectError(broken);
  const ledger = session?.ledger;
  const [law = ''] = covers;
  const wasIdle = header.byLaws && !stop && !ledger?.appliedLaws.has(law);
  const policies = {
    ...Object.fromEntries(
      [...(ledger?.choices ?? [])].filter(([clause]) => header.byLaws && covers.includes(clause)),
    ),
    ...ledger?.policies,
  };
  const firstLaw =
    failures.find(({ kind, threw }) => kind === 'law' || threw !== undefined)?.step ?? Infinity;
  const heldTo = options.heldTo ?? session?.link.info.heldTo;
  const binds = ({ kind, clauses, minor, threw }: Failure): boolean =>
    minor
      ? options.strict === true
      : kind !== 'expectation' ||
        (header.byLaws === true && threw !== undefined) ||
        rules.catalogue.binds(clauses, heldTo);
  const reason =
    stop?.message ??
    session?.omission ??
    (wasIdle ? 'its law does not apply to this design' : undefined);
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
    ...(stop instanceof Undeclared && { lacks: stop.lacks }),
    ...(firstLaw <= played.length && {
      steps: played.slice(0, firstLaw).map((step) => abbreviate(showValue(step))),
    }),
    ...(ledger?.isExcused && header.since === undefined && { excused: true }),
    ...(stop && current && { stoppedAt: here() }),
    ...(stderr !== '' && (status === 'errored' || status === 'failed') && { stderr }),
    ...(Object.keys(policies).length > 0 && { policies }),
    ...(updatedGoldens.length > 0 && { updatedGoldens }),
  };
}
