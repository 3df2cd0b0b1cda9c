import { listSome } from '../../harness/base/listSome.js';
import { LARGE_SHARE } from '../../harness/browser/Agent.js';
import { USUAL_WINDOW } from '../../harness/browser/geometry.js';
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
  /** Areas that are too large to go unjudged, or were asked for. */
  readonly unjudgedAreas: string[];
  readonly notices: string[];
}

export function nothingChecked(...unjudged: string[]): Checked {
  return { results: [], found: [], unjudged, undecided: [], unjudgedAreas: [], notices: [] };
}

/** What was judged before the page failed is kept. */
export async function checkPage(
  open: () => Promise<Tab>,
  settings: PageSettings,
): Promise<Checked> {
  const checked = nothingChecked();
  let tab: Tab | undefined;
  try {
    await checkAreas((tab = await open()), settings, checked);
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    checked.unjudged.push(error.message);
  }
  if (tab) checked.notices.push(...(await noticesOn(tab)));
  return checked;
}

async function noticesOn({ address, notes, gate }: Tab): Promise<string[]> {
  const held = await gate.heldBack();
  const ofHeld = `these requests could write, and were held back: ${listSome(held)}. --allow-request lets one through.`;
  return [...notes, ...(held.length > 0 ? [ofHeld] : [])].map((note) => `${address}: ${note}`);
}

async function checkAreas(
  tab: Tab,
  settings: PageSettings,
  { results, found, undecided, unjudgedAreas }: Checked,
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
      const { selector, reason, room } = area;
      const id = resultId(settings.prefix, selector, 'is-read');
      reasons.push(`${selector}: ${reason}`);
      found.push(`${prefix}${selector}: not judged, since ${reason}`);
      const [width, height] = tab.driver.windowSize() ?? USUAL_WINDOW;
      if (settings.select?.length || room >= LARGE_SHARE * width * height)
        unjudgedAreas.push(
          `${page}: ${selector} is not judged, since ${reason}. --ignore leaves it out.`,
        );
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
  if (isRead) return;
  unjudgedAreas.length = 0;
  throw new PageError(`no area can be read. ${reasons.join('; ')}.`, { file: page });
}
