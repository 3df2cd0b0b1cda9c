import type { Result } from '../../harness/play/Result.js';
import { scenarioFromData } from '../../harness/scenario/checkScenario.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { AreaSubject } from '../../harness/subjects/web/AreaSubject.js';
import { describeArea } from '../../harness/subjects/web/describeArea.js';
import { findAreas } from '../../harness/subjects/web/findAreas.js';
import type { Search } from '../../harness/subjects/web/findAreas.js';
import { PageError } from '../../harness/subjects/web/Tab.js';
import type { Tab } from '../../harness/subjects/web/Tab.js';
import { foundListScenarios } from '../../specs/list/foundScenarios.js';
import { rules } from '../../specs/suite.js';
import { foundScenarios } from '../../specs/view/found/foundScenarios.js';
import { resultId } from './areaIds.js';
import { checkArea } from './checkArea.js';
import type { AreaJob } from './checkArea.js';

export interface PagesJob extends AreaJob, Search {
  /** Whether to play a scenario. It is asked about each, in an order that every run has. */
  readonly takes?: (id: string, scenario?: Scenario) => boolean;
}

export interface Checked {
  readonly results: Result[];
  /** A few lines on each area. */
  readonly found: string[];
  readonly unjudged: string[];
}

/** One page that cannot be judged does not keep the others from it. */
export async function checkPages(
  pages: readonly (() => Promise<Tab>)[],
  job: PagesJob,
): Promise<Checked> {
  const checked: Checked = { results: [], found: [], unjudged: [] };
  for (const open of pages) {
    try {
      await checkPage(await open(), job, checked, pages.length > 1);
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      checked.unjudged.push(error.message);
    }
  }
  return checked;
}

async function checkPage(
  tab: Tab,
  job: PagesJob,
  { results, found }: Checked,
  namesPage: boolean,
): Promise<void> {
  const { takes = () => true } = job;
  const page = tab.address;
  const prefix = namesPage ? `${page} ` : '';
  const reasons: string[] = [];
  let isRead = false;
  for await (const area of findAreas(tab, job)) {
    if (area instanceof AreaSubject) {
      isRead = true;
      const { summary, omissions } = describeArea(area);
      found.push(prefix + summary, ...omissions.map((line) => `  ${line}`));
      const { kinds, capabilities } = await area.connect();
      // A list's come first, while it has rows that it has never measured.
      const scenarios = [
        ...(kinds.includes('list') ? foundListScenarios(capabilities) : []),
        ...foundScenarios(capabilities),
      ]
        .map((data) => scenarioFromData(data, rules.catalogue, page))
        .filter((scenario) =>
          takes(resultId(page, area.candidate.selector, scenario.id), scenario),
        );
      results.push(...(await checkArea(area, scenarios, job)));
    } else {
      const { selector, reason } = area;
      const id = resultId(page, selector, 'is-read');
      reasons.push(`${selector}: ${reason}`);
      found.push(`${prefix}${selector}: not judged, since ${reason}`);
      if (takes(id))
        results.push({
          id,
          name: `${selector}: It can be read`,
          file: page,
          covers: [],
          status: 'unsupported',
          failures: [],
          reason,
          area: { page, selector, replay: [] },
        });
    }
  }
  if (!isRead) throw new PageError(`no area can be read. ${reasons.join('; ')}.`, { file: page });
}
