import { playScenario } from '../../harness/play/playScenario.js';
import type { Result } from '../../harness/play/Result.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import type { AreaSubject } from '../../harness/subjects/web/AreaSubject.js';
import { PageSubject } from '../../harness/subjects/web/PageSubject.js';
import { OVER_UNSEEN_ROWS } from '../../specs/list/foundScenarios.js';
import { rules } from '../../specs/suite.js';
import { resultId } from './areaIds.js';
import { playWitness } from './playWitness.js';
import { weighSuspicions } from './weighSuspicions.js';
import type { Weighed } from './weighSuspicions.js';

export interface AreaSettings {
  readonly strict?: boolean | undefined;
  /** What the ids of its results start with. */
  readonly prefix: string;
  /** Where the pictures and the witnesses go. */
  readonly folder: string;
  /** More words for the command that replays a finding; `null` where no command can. */
  readonly replayWords: readonly string[] | null;
  readonly onProgress?: (area: AreaSubject, done: number, total: number) => void;
}

/** Suspects fast, with the page's clock stopped; then tells only what a person's acts show again. */
export async function checkArea(
  area: AreaSubject,
  scenarios: readonly Scenario[],
  settings: AreaSettings,
): Promise<Weighed> {
  const { strict, folder, replayWords } = settings;
  const { address: page } = area.tab;
  const { selector } = area.candidate;
  const subject = new PageSubject(area);
  const results: Result[] = [];
  for (const scenario of scenarios) {
    settings.onProgress?.(area, results.length, scenarios.length);
    // Rows that an earlier scenario has had measured can no longer jump.
    area.wantsReload = scenario.id === OVER_UNSEEN_ROWS;
    const result = await playScenario(scenario, subject, { rules, strict });
    const replay = replayWords
      ? ['check', page, '--select', selector, '--id', scenario.id, ...replayWords]
      : [];
    results.push({
      ...result,
      id: resultId(settings.prefix, selector, scenario.id),
      name: `${selector}: ${result.name}`,
      area: { page, selector, replay },
    });
  }
  return weighSuspicions(results, strict === true, (at, suspect) =>
    playWitness(subject, scenarios[at] as Scenario, suspect, { folder, id: results[at]?.id ?? '' }),
  );
}
