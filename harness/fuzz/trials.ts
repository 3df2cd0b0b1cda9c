import { InputError } from '../base/errors/InputError.js';
import { Problem } from '../base/errors/Problem.js';
import { playScenario } from '../play/playScenario.js';
import type { Failure, Result } from '../play/Result.js';
import type { Rules } from '../play/Rules.js';
import { said } from '../play/sentences.js';
import type { Session } from '../play/Session.js';
import { StepFailed, Unplayable, Unsupported } from '../play/stops.js';
import { Transcriber } from '../recording/Transcriber.js';
import { scenarioFromData } from '../scenario/checkScenario.js';
import type { Header } from '../scenario/Scenario.js';
import type { Step } from '../scenario/Step.js';
import { SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import type { Move } from './SequenceGenerator.js';

/** A failure, with the steps up to the one that shows it. */
export interface Breach extends Pick<
  Failure,
  | 'kind'
  | 'code'
  | 'values'
  | 'message'
  | 'path'
  | 'expected'
  | 'actual'
  | 'minor'
  | 'since'
  | 'threw'
> {
  /** Set for a broken law. */
  readonly clause?: string | undefined;
  readonly steps: readonly Step[];
}

export interface Outcome {
  readonly breaches: readonly Breach[];
  /** The steps that were played and judged, not counting checks. */
  readonly played: number;
}

/** A fault of the adapter, with the steps that were really played up to it. */
export class TrialError extends SubjectError {
  constructor(
    message: string | undefined,
    readonly steps: readonly Step[],
  ) {
    super(message);
  }
}

/** Plays moves and says what went wrong. A fault of the adapter is thrown as a `SubjectError`. */
export type Trial = (moves: readonly Move[]) => Promise<Outcome>;

export interface Bench {
  readonly subject: Subject;
  readonly header: Header;
  readonly rules: Rules;
}

/** Holds the subject to the laws. An error that the library raises is a breach too. */
export function lawTrial({ subject, header, rules }: Bench): Trial {
  return async (moves) => {
    const steps: Step[] = [];
    const breaches: Breach[] = [];
    const transcriber = await Transcriber.open(subject, header, rules, (step) => steps.push(step));
    for (const step of moves.flat()) {
      const before = steps.length;
      const thrown = await attempt(transcriber, step).catch((error: unknown) => {
        throw error instanceof SubjectError
          ? new TrialError(error.message, [...steps.slice(0, before), step])
          : error;
      });
      const findings = [
        ...transcriber.session.ledger.findings.splice(0),
        ...(thrown ? [thrown] : []),
      ];
      for (const finding of findings)
        breaches.push({ ...finding, steps: [...steps.slice(0, before), step] });
      if (thrown) break;
    }
    return { breaches, played: steps.length };
  };
}

/** Records the moves on the oracle, with a check after each, and plays that scenario on the subject. */
export function comparisonTrial(
  bench: Bench,
  oracle: Subject,
  compared: (session: Session) => string[],
): Trial {
  return async (moves) => {
    const steps: Step[] = [];
    const transcriber = await Transcriber.open(oracle, bench.header, bench.rules, (step) =>
      steps.push(step),
    );
    for (const move of moves) {
      for (const step of move) await attempt(transcriber, step);
      await transcriber.check(compared(transcriber.session));
    }
    const { breaches, played } = await plainTrial(bench)([steps]);
    // Where its parts lie is the platform's affair: one that the subject lacks proves nothing.
    const isAboutAPart = ({ steps: upTo, path }: Breach): boolean =>
      path?.endsWith('.rectangle') === true && !('expect' in (upTo.at(-1) ?? {}));
    return { breaches: breaches.filter((breach) => !isAboutAPart(breach)), played };
  };
}

/** Plays the steps just as they are, with their own expectations. */
export function plainTrial(bench: Bench): Trial {
  return async (moves) => {
    const steps = moves.flat();
    const result = await playSteps(bench, steps);
    if (!result) return { breaches: [], played: 0 };
    if (result.status === 'errored')
      throw new TrialError(result.reason, steps.slice(0, result.stoppedAt?.step));
    const reached =
      result.stoppedAt?.step ?? result.failures.find(({ kind }) => kind === 'expectation')?.step;
    return {
      breaches: result.failures.map((failure) => ({
        ...failure,
        clause: failure.kind === 'law' ? failure.clauses[0] : undefined,
        steps: steps.slice(0, failure.step),
      })),
      played: steps.slice(0, reached).filter((step) => !('expect' in step)).length,
    };
  };
}

/** `null` if the steps are not a valid scenario. */
export async function playSteps(
  { subject, header, rules }: Bench,
  steps: readonly Step[],
): Promise<Result | null> {
  let scenario;
  try {
    scenario = scenarioFromData({ ...header, steps }, rules.catalogue);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
  return playScenario(scenario, subject, { rules });
}

/** A step that cannot be played here is dropped. Gives the error that the library raised, if it did. */
async function attempt(
  transcriber: Transcriber,
  step: Step,
): Promise<Omit<Breach, 'steps'> | null> {
  try {
    const written = await transcriber.perform(step);
    return 'throws' in written && !('throws' in step)
      ? new StepFailed(said('step-threw', { error: String(written.throws) }), {
          threw: written.throws,
        }).finding
      : null;
  } catch (error) {
    if (error instanceof Problem || error instanceof Unplayable || error instanceof Unsupported)
      return null;
    if (error instanceof StepFailed) return error.finding;
    throw error;
  }
}
