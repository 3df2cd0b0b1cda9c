import { equalValues } from '../../base/values/Value.js';
import type { Value } from '../../base/values/Value.js';
import type { Scenario } from '../../scenario/Scenario.js';
import type { Step } from '../../scenario/Step.js';
import type { Subject } from '../../subjects/Subject.js';
import type { Rules } from '../Rules.js';
import { Session } from '../Session.js';
import { StepFailed } from '../stops.js';
import { takeSnapshot } from './snapshot.js';
import type { Snapshot } from './snapshot.js';

export interface Divergence {
  readonly path: string;
  readonly first: Value;
  readonly second: Value;
}

/** A second subject that plays each step after the first has, to find where the two part. */
export class Shadow {
  private constructor(private readonly session: Session) {}

  static async open(subject: Subject, scenario: Scenario, rules: Rules): Promise<Shadow> {
    return new Shadow(await Session.open(subject, scenario.header, rules, scenario.kinds));
  }

  /** `leader` has just played the step, and `state` is what it left. */
  async follow(step: Step, leader: Session, state: Snapshot): Promise<Divergence[]> {
    let failure: StepFailed | undefined;
    try {
      await this.session.play(step);
    } catch (error) {
      if (!(error instanceof StepFailed)) throw error;
      failure = error;
    }
    const own = await takeSnapshot(this.session);
    const divergences = [...state].flatMap(([path, first]) => {
      const second = own.get(path);
      return second === undefined || equalValues(first, second) ? [] : [{ path, first, second }];
    });
    if (divergences.length > 0 || !failure) return divergences;
    const { path, actual, message } = failure.finding;
    if (path === undefined || actual === undefined)
      return [{ path: 'the step', first: 'see above', second: message }];
    const first = await leader.read(path, true);
    return equalValues(first, actual) ? [] : [{ path, first, second: actual }];
  }
}
