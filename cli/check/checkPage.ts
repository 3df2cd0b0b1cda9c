import type { Result } from '../../harness/play/Result.js';

import type { Scenario } from '../../harness/scenario/Scenario.js';
import { AreaSubject } from '../../harness/subjects/web/AreaSubject.js';
import { describeArea } from '../../harness/subjects/web/describeArea.js';
import { findAreas } from '../../harness/subjects/web/findAreas.js';
import type { Search } from '../../harness/subjects/web/findAreas.js';
import { PageError } from '../../harness/browser/Tab.js';
import type { Tab } from '../../harness/browser/Tab.js';

import { resultId } from './areaIds.js';
import { checkArea } from './checkArea.js';
import type { AreaSettings } from './checkArea.js';
import { scenariosFor } from './scenariosFor.js';

export interface PageSettings extends AreaSettings, Search {
  /** Whether to play a scenario; without one, whether to tell of an area that cannot be read. */
  readonly takes?: (scenario?: Scenario) => boolean;
  /** The report has other pages too. */
  readonly namesPage?: boolean;
}

export interface Checked {
  readonly results: Result[];
  /** A few lines on each area. */
  readonly found: string[];
  readonly unjudged: string[];
  readonly undecided: string[];
}

/** What was judged before the page failed is kept. */
export async function checkPage(
  open: () => Promise<Tab>,
  settings: PageSettings,
): Promise<Checked> {
  const checked: Checked = { results: [], found: [], unjudged: [], undecided: [] };
  try {
    await checkAreas(await open(), settings, checked);
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    checked.unjudged.push(error.message);
  }
  return checked;
}

async function checkAreas(
  tab: Tab,
  settings: PageSettings,
  { results, found, undecided }: Checked,
): Promise<void> {
  const { takes = () => true, namesPage } = settings;
  const page = tab.address;
  const prefix = namesPage ? `${page} ` : '';
  const reasons: string[] = [];
  let isRead = false;
  for await (const area of findAreas(tab, { ...settings, isLargestFirst: true })) {
    if (area instanceof AreaSubject) {
      isRead = true;
      const { summary, omissions } = describeArea(area);
      found.push(prefix + summary, ...omissions.map((line) => `  ${line}`));
      const scenarios = await scenariosFor(area, settings.isSparing === true);
      const weighed = await checkArea(area, scenarios.filter(takes), settings);
      results.push(...weighed.results);
      undecided.push(...weighed.undecided);
    } else {
      const { selector, reason } = area;
      const id = resultId(page, selector, 'is-read');
      reasons.push(`${selector}: ${reason}`);
      found.push(`${prefix}${selector}: not judged, since ${reason}`);
      if (takes())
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
