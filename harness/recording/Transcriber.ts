import { isMap } from '../base/values/Value.js';
import type { Value, ValueMap } from '../base/values/Value.js';
import { changesBetween, takeSnapshot } from '../play/replay/snapshot.js';
import type { Snapshot } from '../play/replay/snapshot.js';
import type { Rules } from '../play/Rules.js';
import { Session } from '../play/Session.js';
import { StepFailed } from '../play/stops.js';
import type { Header } from '../scenario/Scenario.js';
import type { CallStep, NewStep, Step } from '../scenario/Step.js';
import { StepChecker } from '../scenario/StepChecker.js';
import type { Subject } from '../subjects/Subject.js';

/** Plays steps and writes them down, with what the subject answered. Every recorder is built on it. */
export class Transcriber {
  private readonly checker: StepChecker;
  private seen: Snapshot = new Map();

  private constructor(
    readonly session: Session,
    private readonly write: (step: Step) => void,
  ) {
    this.checker = new StepChecker(session.scope.kinds);
  }

  static async open(
    subject: Subject,
    header: Header,
    rules: Rules,
    write: (step: Step) => void,
  ): Promise<Transcriber> {
    return new Transcriber(await Session.open(subject, header, rules), write);
  }

  hasFrame(name: string): boolean {
    return [...this.checker.frames.keys()].some(
      (each) => each.toLowerCase() === name.toLowerCase(),
    );
  }

  /**
   * A call is written with its result or its error. Throws a `Problem` for a step that is not valid,
   * and what `Session.play` throws; such a step is not written.
   */
  async perform(value: unknown): Promise<Step> {
    const step = this.checker.verify(value);
    const isOpenCall =
      ('call' in step || 'new' in step) && step.throws === undefined && !('returns' in step);
    if (!isOpenCall) await this.session.play(step);
    const written = isOpenCall ? await this.withOutcome(step) : step;
    this.checker.accept(written);
    this.write(written);
    return written;
  }

  /** Writes one `expect` with what the paths hold now, leaving out those that cannot be read. */
  async check(
    paths: readonly string[],
    asExpected: (path: string, value: Value) => Value = (_, value) => value,
  ): Promise<ValueMap> {
    const observed: Record<string, Value> = {};
    const expect: Record<string, Value> = {};
    for (const path of paths) {
      this.checker.verify({ expect: { [path]: null } });
      try {
        observed[path] = await this.session.read(path);
        expect[path] = asExpected(path, observed[path]);
      } catch (error) {
        if (!(error instanceof StepFailed)) throw error;
      }
    }
    if (Object.keys(expect).length > 0) {
      this.checker.accept({ expect });
      this.write({ expect });
    }
    return observed;
  }

  /** The state paths that have changed since the last call. Those of a new object count only if `withNew`. */
  async changedPaths(withNew = false): Promise<string[]> {
    const before = this.seen;
    this.seen = await takeSnapshot(this.session);
    return changesBetween(before, this.seen).flatMap(({ path, from }) =>
      withNew || from !== undefined ? path : [],
    );
  }

  private async withOutcome(step: NewStep | CallStep): Promise<Step> {
    const { threw, value } = await this.session.attempt(step);
    if (threw !== undefined) {
      const { as: _unnamed, ...rest } = step;
      return { ...rest, throws: threw.replace(/[^\w.$]/g, '') };
    }
    if ('new' in step || step.as !== undefined) return step;
    const type = this.session.scope.methodAt(step.call).returns;
    const isObject = isMap(value) && 'ref' in value && type?.kind !== undefined;
    return type && !isObject && value !== undefined ? { ...step, returns: value as Value } : step;
  }
}
