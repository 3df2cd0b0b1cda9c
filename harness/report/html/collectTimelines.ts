import { abbreviate, showValue } from '../../base/values/showValue.js';
import { playScenario } from '../../play/playScenario.js';
import { peekFrame, sketchState } from '../../play/replay/peekFrame.js';
import { changesBetween, takeSnapshot } from '../../play/replay/snapshot.js';
import type { Snapshot } from '../../play/replay/snapshot.js';
import type { Result } from '../../play/Result.js';
import type { Rules } from '../../play/Rules.js';
import type { Scenario } from '../../scenario/Scenario.js';
import type { Subject } from '../../subjects/Subject.js';
import type { ImagePool } from './ImagePool.js';
import type { Timeline, TimelineStep } from './ReportData.js';

const STEPS_SHOWN = 200;
const STEPS_AFTER_FAILURE = 20;
/** Timelines take a second play, with a picture a step, so a report has only so many. */
const BUDGET = { failed: 20_000, passed: 5000 };

export interface Played {
  readonly scenario: Scenario;
  readonly result: Result;
}

/** Plays the failed scenarios again, and then passed ones while the budget lasts. */
export async function collectTimelines(
  played: readonly Played[],
  subject: Subject,
  rules: Rules,
  pool: ImagePool,
): Promise<Map<Result, Timeline>> {
  const timelines = new Map<Result, Timeline>();
  for (const [group, statuses] of [
    ['failed', ['failed', 'differed']],
    ['passed', ['passed']],
  ] as const) {
    let left = BUDGET[group];
    for (const each of played.filter(({ result }) =>
      statuses.some((status) => status === result.status),
    )) {
      if (left <= 0) break;
      const timeline = await timelineOf(each, subject, rules, pool);
      left -= timeline.steps.length;
      if (timeline.steps.length > 0) timelines.set(each.result, timeline);
    }
  }
  return timelines;
}

async function timelineOf(
  { scenario, result }: Played,
  subject: Subject,
  rules: Rules,
  pool: ImagePool,
): Promise<Timeline> {
  const first = Math.max(1, (result.failures[0]?.step ?? 1) + STEPS_AFTER_FAILURE - STEPS_SHOWN);
  const steps: TimelineStep[] = [];
  let state: Snapshot = new Map();
  await playScenario(scenario, subject, {
    rules,
    async afterStep(session, step, number) {
      if (number < first) return true;
      const before = state;
      state = await takeSnapshot(session, true);
      const changes = changesBetween(before, state).map(
        ({ path, to }) => [path, abbreviate(showValue(to))] as const,
      );
      // A passing scenario is not worth the drawing.
      const sketch = result.failures.length > 0 ? sketchState(session) : null;
      const image =
        sketch ?? ('expect' in step && steps.length > 0 ? null : await peekFrame(session));
      const { pointer } = session;
      steps.push({
        text: abbreviate(showValue(step), 400),
        frame: image ? pool.addImage(image) : steps.at(-1)?.frame,
        ...(pointer && !sketch && { pointer: [pointer.x, pointer.y] as const }),
        ...(changes.length > 0 && { changes }),
      });
      return steps.length < STEPS_SHOWN;
    },
  });
  return { first, steps };
}
