import { join } from 'node:path';
import { writeAtomically } from '../../harness/base/files/writeAtomically.js';
import { playScenario } from '../../harness/play/playScenario.js';
import type { Result } from '../../harness/play/Result.js';
import { findCauses } from '../../harness/play/results/findCauses.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import type { AreaSubject } from '../../harness/subjects/web/AreaSubject.js';
import { OVER_UNSEEN_ROWS } from '../../specs/list/foundScenarios.js';
import { marksForList } from '../../specs/list/marksForList.js';
import { rules } from '../../specs/suite.js';
import { marksFor } from '../../specs/view/found/marksFor.js';
import { resultId } from './areaIds.js';

export interface AreaSettings {
  readonly strict?: boolean | undefined;
  /** Where the pictures go. */
  readonly folder: string;
  /** More words for the command that replays a finding; `null` where no command can. */
  readonly replayWords: readonly string[] | null;
  readonly onProgress?: (area: AreaSubject, done: number, total: number) => void;
}

/** Real time to wait after each step, when a failure is played again. */
const PATIENCE_MS = 120;

function isOfList({ kinds }: Scenario): boolean {
  return kinds.includes('list');
}

/**
 * Plays the scenarios. A page has clocks and a network that we cannot stop, so the scenario that
 * shows each finding is played once more, slowly, and that play counts.
 */
export async function checkArea(
  area: AreaSubject,
  scenarios: readonly Scenario[],
  settings: AreaSettings,
): Promise<Result[]> {
  const { strict, folder, replayWords } = settings;
  const { address: page } = area.tab;
  const { selector } = area.candidate;
  const play = async (scenario: Scenario, earlier?: Result): Promise<Result> => {
    const id = resultId(page, selector, scenario.id);
    const shown = earlier && findCauses([earlier])[0]?.failure;
    let png: Uint8Array | undefined;
    const result = await playScenario(scenario, area, {
      rules,
      strict,
      async afterStep(_session, _step, number) {
        if (number === shown?.step)
          png = await area.picture((isOfList(scenario) ? marksForList : marksFor)(shown));
        return true;
      },
    });
    const picture = png && result.failures.length > 0 ? join(folder, `${id}.png`) : undefined;
    if (picture && png) writeAtomically(picture, png);
    const replay = replayWords
      ? ['check', page, '--select', selector, '--id', scenario.id, ...replayWords]
      : [];
    return {
      ...result,
      id,
      name: `${selector}: ${result.name}`,
      area: { page, selector, replay, ...(picture && { picture }) },
    };
  };

  const results: Result[] = [];
  for (const scenario of scenarios) {
    settings.onProgress?.(area, results.length, scenarios.length);
    // Rows that an earlier scenario has had measured can no longer jump.
    area.wantsReload = scenario.id === OVER_UNSEEN_ROWS;
    results.push(await play(scenario));
  }
  const confirmed = new Set<Result>();
  area.patienceMs = PATIENCE_MS;
  for (;;) {
    const doubted = findCauses(results).find(({ result }) => !confirmed.has(result))?.result;
    const at = doubted ? results.indexOf(doubted) : -1;
    const scenario = scenarios[at];
    if (!scenario) return results;
    area.wantsReload = isOfList(scenario);
    confirmed.add((results[at] = await play(scenario, doubted)));
  }
}
