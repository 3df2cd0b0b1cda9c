import { setTimeout as sleep } from 'node:timers/promises';
import type { Candidate, VisitOptions } from '../../browser/Agent.js';
import { splitSelector } from '../../browser/axisApart.js';
import { Refused } from '../../browser/Tab.js';
import type { Tab } from '../../browser/Tab.js';
import { stroll } from '../../browser/waitForContent.js';
import { Controls } from './Controls.js';
import type { Survey } from './Survey.js';

/** For rows that a worker or a server has yet to bring. */
const LONGEST_FILL_MS = 15_000;
const BETWEEN_LOOKS_MS = 100;

/** The same survey for the area as it is now, perhaps in a page that has loaded anew. */
export async function resumeSurvey(
  tab: Tab,
  { selector, isLazy }: Candidate,
  survey: Survey,
  options: Pick<VisitOptions, 'isReal' | 'isInPlace'>,
): Promise<Survey> {
  const { parts, dye, nativeBars } = survey;
  const deadline = performance.now() + LONGEST_FILL_MS;
  let hasWaited = false;
  while (!(await tab.ask('isFilled', selector, parts))) {
    if (performance.now() > deadline) throw new Refused('the page has not filled the area again');
    hasWaited = true;
    if (isLazy && !(await tab.ask('isThere', splitSelector(selector).css))) await stroll(tab);
    await sleep(BETWEEN_LOOKS_MS);
  }
  // What has just come may be the first of several.
  if (hasWaited) await tab.ask('waitForCalm');
  const controls = await Controls.of(tab, selector, { ...options, parts });
  Object.assign(controls.lagMs, survey.controls.lagMs);
  controls.snapsLate = survey.controls.snapsLate;
  if (dye) await tab.ask('dye', dye);
  const bars = [...nativeBars].map(([axis, bar]) => [axis, bar.on(controls)] as const);
  return { ...survey, controls, nativeBars: new Map(bars) };
}
