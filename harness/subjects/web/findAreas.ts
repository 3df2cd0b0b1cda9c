import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../base/errors/messageOf.js';
import { listSome } from '../../base/listSome.js';
import type { Candidate } from '../../browser/Agent.js';
import { stroll, waitForContent } from '../../browser/waitForContent.js';
import { AreaSubject } from './AreaSubject.js';
import { selectorApart, splitSelector } from '../../browser/axisApart.js';
import { COVERED } from './Controls.js';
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
  /** The square pixels of it that show. */
  readonly room: number;
}

/** An app may still be waiting for its data. */
const LOOKS = 10;
const BETWEEN_LOOKS_MS = 300;
/** What covers an area may be a splash screen that has yet to go. */
const SPLASH_MS = 3000;

/** One area at a time, since each has the page to itself until the next is asked for. */
export async function* findAreas(
  tab: Tab,
  search: Search,
): AsyncGenerator<AreaSubject | Unreadable> {
  let count = 0;
  let hasWaitedForSplash = false;
  const all = await candidatesOn(tab, search);
  const candidates = all.filter(({ isPastLimit }) => !isPastLimit);
  noteUntried(tab, all);
  if (search.isLargestFirst) candidates.sort((a, b) => b.room - a.room);
  const surveys = new Map<string, Survey>();
  for await (const [at, candidate] of withLatecomers(tab, candidates, search)) {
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
      const open = (): Promise<AreaSubject | null> =>
        AreaSubject.open(tab, candidate, search, neighbours);
      area = await open().catch(async (error: unknown) => {
        if (hasWaitedForSplash || messageOf(error) !== COVERED) throw error;
        hasWaitedForSplash = true;
        await sleep(SPLASH_MS);
        await waitForContent(tab);
        return open();
      });
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      count++;
      yield { selector: candidate.selector, reason: error.message, room: candidate.room };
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

function noteUntried(tab: Tab, all: readonly Candidate[]): void {
  const untried = all.filter(({ isPastLimit }) => isPastLimit).map(({ selector }) => selector);
  if (untried.length > 0)
    tab.notes.add(
      `too many small elements hide some of their content, so the wheel was not tried on ${listSome(untried)}. --select tries one.`,
    );
}

/** The list may grow meanwhile. After its last, the page is scrolled through for areas that have come since. */
async function* withLatecomers(
  tab: Tab,
  candidates: Candidate[],
  { select = [], ignore = [] }: Search,
): AsyncGenerator<[number, Candidate]> {
  for (let at = 0, hasLooked = select.length > 0; ; at++) {
    if (at === candidates.length && !hasLooked) {
      hasLooked = true;
      await stroll(tab);
      const found = await tab.ask('findCandidates', [], ignore);
      const isNew = ({ selector, isNative }: Candidate): boolean =>
        isNative && candidates.every((each) => each.selector !== selector);
      if (typeof found !== 'string')
        candidates.push(...found.filter(isNew).map((each) => ({ ...each, isLazy: true })));
    }
    const candidate = candidates[at];
    if (!candidate) return;
    await bringBack(tab, candidate);
    yield [at, candidate];
  }
}

/** The work on an earlier area may have unmounted it, or had the page loaded again. */
async function bringBack(tab: Tab, { selector, isLazy }: Candidate): Promise<void> {
  const isThere = (): Promise<boolean | null> => tab.ask('isThere', splitSelector(selector).css);
  const waitForIt = async (): Promise<void> => {
    if (!(await isThere())) await (isLazy ? stroll(tab) : waitForContent(tab));
  };
  await waitForIt();
  if (!tab.navigate || (await isThere())) return;
  await tab.navigate('afresh');
  await waitForIt();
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
      return (typeof all === 'string' ? found : all).map((each) => ({ ...each, isLazy: true }));
    }
    if (look === 1) await stroll(tab);
    await sleep(BETWEEN_LOOKS_MS);
  }
}
