import { playScenario } from '../../harness/play/playScenario.js';
import { promiseKeeper } from '../../harness/play/promiseKeeper.js';
import type { Result } from '../../harness/play/Result.js';
import type { RunFacts } from '../../harness/play/results/Report.js';
import type { Strength } from '../../harness/scenario/Catalogue.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { SubjectError } from '../../harness/subjects/Subject.js';
import type { Subject } from '../../harness/subjects/Subject.js';
import { withSubject } from '../../specs/openSubject.js';
import { loadAdapterChecks } from '../../specs/profiles.js';
import { rules } from '../../specs/suite.js';
import { deadlinesOf } from '../options.js';
import { openGoldens } from './openGoldens.js';
import type { RunSettings } from './runOptions.js';

/** Gets each result with its scenario's index. Returning `false` stops the run. */
export type OnResult = (result: Result, index: number) => boolean | Promise<boolean>;

/** Plays the scenarios in order, in this process, and says who the subject was. */
export function playAll(
  scenarios: readonly Scenario[],
  settings: RunSettings,
  onResult: OnResult,
): Promise<RunFacts['subject']> {
  const options = {
    rules,
    goldens: openGoldens(settings),
    strict: settings.strict,
    heldTo: settings.holdTo as Strength | undefined,
  };
  return withSubject(settings, deadlinesOf(settings), async (subject) => {
    const breaksPromise = settings.excusesRefusals
      ? undefined
      : promiseKeeper(subject, rules, loadAdapterChecks);
    const identity = await identify(subject);
    for (const [index, scenario] of scenarios.entries()) {
      if (
        !(await onResult(
          await playScenario(scenario, subject, { ...options, breaksPromise }),
          index,
        ))
      )
        break;
    }
    return identity;
  });
}

export async function identify(subject: Subject): Promise<RunFacts['subject']> {
  try {
    return await subject.connect();
  } catch (error) {
    // Each scenario will report it.
    if (error instanceof SubjectError) return { name: subject.label };
    throw error;
  }
}
