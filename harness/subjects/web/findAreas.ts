import { setTimeout as sleep } from 'node:timers/promises';
import type { Candidate } from '../../browser/Agent.js';
import { AreaSubject } from './AreaSubject.js';
import { selectorApart, splitSelector } from '../../browser/axisApart.js';
import type { Survey, SurveyOptions } from './Survey.js';
import type { Neighbours } from './surveyArea.js';
import { PageError, Refused } from '../../browser/Tab.js';
import type { Tab } from '../../browser/Tab.js';

export interface Search extends SurveyOptions {
  /** The largest comes first, so that a widget is known by its main part. Otherwise they are in the page's order. */
  readonly isLargestFirst?: boolean;
  readonly select?: readonly string[] | undefined;
  readonly ignore?: readonly string[] | undefined;
}

/** An area that is there, and cannot be read. */
export interface Unreadable {
  readonly selector: string;
  readonly reason: string;
}

/** An app may still be waiting for its data. */
const LOOKS = 10;
const BETWEEN_LOOKS_MS = 300;

/** One area at a time, since each has the page to itself until the next is asked for. */
export async function* findAreas(
  tab: Tab,
  search: Search,
): AsyncGenerator<AreaSubject | Unreadable> {
  let count = 0;
  const candidates = await candidatesOn(tab, search);
  if (search.isLargestFirst) candidates.sort((a, b) => b.room - a.room);
  const surveys = new Map<string, Survey>();
  for (const [at, candidate] of candidates.entries()) {
    const leaders = [...surveys].filter(([, { followers }]) =>
      followers.includes(candidate.selector),
    );

    const neighbours: Neighbours = {
      selectors: candidates
        .map(({ selector }) => selector)
        .filter((each) => splitSelector(each).css !== splitSelector(candidate.selector).css),
      led: leaders.flatMap(([, { axes }]) => axes),
      isPart: (followers, axes) =>
        leaders.some(
          ([selector, leader]) =>
            followers.includes(selector) && axes.every((axis) => leader.axes.includes(axis)),
        ),
    };
    let area: AreaSubject | null;
    try {
      area = await AreaSubject.open(tab, candidate, search, neighbours);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      count++;
      yield { selector: candidate.selector, reason: error.message };
      continue;
    }
    if (!area) continue;
    count++;
    surveys.set(candidate.selector, area.survey);
    const { apart } = area.survey;
    const more = apart
      ? await tab.ask(
          'findCandidates',
          [selectorApart(candidate.selector, apart)],
          search.ignore ?? [],
        )
      : [];
    const isNew = ({ selector }: Candidate): boolean =>
      candidates.every((each) => each.selector !== selector);
    if (typeof more !== 'string') candidates.splice(at + 1, 0, ...more.filter(isNew));
    try {
      yield area;
    } finally {
      await area.close();
    }
  }
  if (count > 0) return;
  const where = search.select?.length ? `at ${search.select.join(', ')}` : 'on the page';
  const size = tab.driver.windowSize()?.join('×');
  throw new PageError(`nothing scrolls ${where}${size ? `, in a window of ${size}` : ''}.`, {
    file: tab.address,
  });
}

async function candidatesOn(tab: Tab, { select = [], ignore = [] }: Search): Promise<Candidate[]> {
  for (let look = 1; ; look++) {
    const found = await tab.ask('findCandidates', select, ignore);
    const isFound = typeof found !== 'string' && found.length > 0;
    if (isFound || look === LOOKS) {
      if (typeof found === 'string') throw new PageError(`${found}.`, { file: tab.address });
      if (look === 1 || !isFound) return found;
      // What has just come may be the first of several.
      await tab.ask('waitForCalm');
      const all = await tab.ask('findCandidates', select, ignore);
      return typeof all === 'string' ? found : all;
    }
    await sleep(BETWEEN_LOOKS_MS);
  }
}
