import { contains, inset } from '../../../core/shapes.js';
import { holds, round, within } from '../../view/laws/law.js';
import { FRAMES_TO_FETCH } from '../../view/laws/pageLaws.js';
import { isStretched, numberOf, trueTop } from '../watch/Frame.js';
import type { Frame, Row } from '../watch/Frame.js';
import { isEven } from '../watch/ListMoment.js';
import type { ListMoment } from '../watch/ListMoment.js';
import { holeIn } from './blanks.js';
import { firstBreach, lawAtRest, listLaw, neighbours } from './law.js';
import type { ListBreach, ListLaw } from './law.js';
import { said } from './sentences.js';

/** Still frames for which a part of the viewport may stay blank: 300 ms, and on a page, which may fetch, 700. */
export const BLANK_FRAMES = { given: 6, found: FRAMES_TO_FETCH };

/** On a page, the rows that are mounted must not grow in number with each of so many moves. */
const LEAPS = 10;

export function bandOf({ top, bottom }: Pick<Row, 'top' | 'bottom'>): Pick<ListBreach, 'band'> {
  return { band: [top, bottom] };
}

function hole({ habits, slack, options }: ListMoment, frame: Frame): ReturnType<typeof holeIn> {
  return holeIn(frame, habits, slack, options.headerEvery);
}

/** A row that is no placeholder, with its index. */
function known({ showing }: Frame): (Row & { index: number })[] {
  return showing.filter((row): row is Row & { index: number } => row.index !== undefined);
}

export const rowLaws: ListLaw[] = [
  lawAtRest('rows-in-order', ({ now }) => {
    if (!now.rows) return undefined;
    const stray = now.showing.find(({ index }) => index === undefined);
    if (stray) return { ...said('unknown-row', { row: stray.key }), ...bandOf(stray) };
    const double = now.showing.find(
      (row, at) => now.showing.findIndex(({ key }) => key === row.key) < at,
    );
    if (double) return { ...said('row-shows-twice', { row: double.key }), ...bandOf(double) };
    return firstBreach(neighbours(known(now)), ([above, below]) => {
      const isSkipped = below.index > above.index + 1 && below.top - above.bottom < 1;
      return (
        (below.index < above.index || isSkipped) && {
          ...said('wrong-next-row', {
            row: below.key,
            above: above.key,
            due: now.rows?.keyAt(above.index + 1) ?? '',
          }),
          ...bandOf(below),
        }
      );
    });
  }),

  lawAtRest('rows-cover', (moment) => {
    const { now } = moment;
    if (!now.rows) return undefined;
    const blank = hole(moment, now);
    const waiting = now.flow.find(
      ({ placeholder, top, bottom }) => placeholder && bottom > 1 && top < now.height - 1,
    );
    if (!blank && waiting && moment.action.op !== 'tick' && !moment.isBusy)
      return { ...said('placeholder-stays'), ...bandOf(waiting) };
    return (
      !blank || {
        ...said('blank-among-rows', { top: round(blank.top), bottom: round(blank.bottom) }),
        ...bandOf(blank),
      }
    );
  }),

  listLaw('no-long-blank', (moment) => {
    const { frames, now } = moment;
    if (!now.rows || frames.length < 2 || hole(moment, now)) return undefined;
    const blank = frames.filter(
      (frame, at) =>
        (frame.offset === frames[at - 1]?.offset || frame.showing.length === 0) &&
        hole(moment, frame),
    ).length;
    return holds(blank <= BLANK_FRAMES.given, () => said('long-blank', { frames: blank }));
  }),

  lawAtRest('rows-abut', ({ now, habits, slack }) =>
    firstBreach(known(now), (row) => {
      const own = (now.rows?.heightAt(row.index) ?? 0) + habits.trim;
      if (Math.abs(row.rectangle.height - own) > slack)
        return {
          ...said('wrong-row-height', {
            row: row.key,
            height: round(row.rectangle.height),
            due: round(own),
          }),
          ...bandOf(row),
        };
      const next = known(now).find(({ index }) => index === row.index + 1);
      const gap = next ? next.top - row.bottom - habits.gap : 0;
      return (
        next &&
        Math.abs(gap) > slack && {
          ...(gap > 0
            ? said('gap-between-rows', { gap: round(gap), row: row.key })
            : said('rows-overlap', { row: next.key, above: row.key, overlap: round(-gap) })),
          band: [Math.min(row.bottom, next.top), Math.max(row.bottom, next.top)] as const,
        }
      );
    }),
  ),

  lawAtRest('ends', (moment) => {
    const { now, habits, slack } = moment;
    const { rows, position, trueRange, offset } = now;
    if (!rows || position === undefined || isStretched(now)) return undefined;
    const [first, last] = [known(now)[0], known(now).at(-1)];
    if (!first || !last) return undefined;
    const hiddenAbove = trueTop(rows, first.index, habits) - first.top - habits.paddingBefore;
    const hiddenBelow =
      trueTop(rows, rows.count, habits) -
      habits.gap -
      trueTop(rows, last.index, habits) +
      last.top -
      now.height;
    if (offset <= 0 && hiddenAbove > slack)
      return {
        ...said('first-rows-hidden', { hidden: round(hiddenAbove) }),
        band: [0, 4],
      };
    if (offset >= now.maxOffset && hiddenBelow > slack)
      return {
        ...said('last-rows-hidden', { hidden: round(hiddenBelow) }),
        band: [now.height - 4, now.height],
      };
    if (trueRange === 0) return true;
    const [before, after] = [
      -hiddenAbove - habits.paddingBefore,
      -hiddenBelow - habits.paddingAfter,
    ];
    if (before > slack)
      return {
        ...said('blank-before-rows', { blank: round(before) }),
        band: [0, first.top],
      };
    // A range of whole lines may leave a part of one.
    const spare = moment.has('overscroll')
      ? Infinity
      : habits.view.axes.Y.grid > 0
        ? Math.max(...rows.heights())
        : 0;
    return (
      after <= slack + spare || {
        ...said('blank-after-rows', { blank: round(after) }),
        band: [last.bottom, now.height],
      }
    );
  }),

  lawAtRest('range', (moment) => {
    const { now, habits, options, slack } = moment;
    const { maxOffset, viewport, offset } = now.state;
    if (!now.rows) return undefined;
    const hidden =
      now.rows.count > 0 ? Math.max(0, (options.contentWidth ?? 0) - viewport.width) : maxOffset.x;
    if (
      Math.abs(maxOffset.x - hidden) >
      slack + (options.contentWidth ? habits.view.mostTaken.width : 0)
    )
      return said('wrong-sideways-range', { range: round(maxOffset.x), hidden: round(hidden) });
    const [row] = now.showing;
    const aside = row ? row.rectangle.x - viewport.x + offset.x : 0;
    if (
      Math.abs(aside) > slack + habits.paddingBefore + habits.gap &&
      !habits.view.axes.X.mirrored &&
      !habits.view.axes.X.startsAtEnd
    )
      return said('row-lies-aside', { row: row?.key ?? '', aside: round(aside) });
    const isKnown = (isEven(moment) && habits.gap + habits.trim === 0) || now.trueRange === 0;
    if (!isKnown || moment.has('overscroll') || now.position === undefined || isStretched(now))
      return true;
    const allowed = { tolerance: slack, 'whole lines': 2 * habits.view.axes.Y.grid };
    const range = within(Math.abs(now.maxOffset - now.trueRange), allowed, () =>
      said('range-unlike-rows', { range: round(now.maxOffset), hidden: round(now.trueRange) }),
    );
    return range !== true
      ? range
      : within(Math.abs(now.position - now.offset), allowed, () =>
          said('rows-apart-from-offset', {
            moved: round(now.position ?? 0),
            offset: round(now.offset),
          }),
        );
  }),

  lawAtRest('bounded', (moment) => {
    const { now, habits, memory, options, length } = moment;
    const { mounted } = now.state;
    if (!moment.has('virtual') || mounted === undefined) return undefined;
    const say = (): ListBreach =>
      said('too-many-rows-mounted', { mounted, showing: now.showing.length });
    if (!now.rows) {
      const counts = [...memory.rests.slice(-LEAPS), now].map(({ state }) => state.mounted ?? 0);
      const onlyGrows =
        counts.length > LEAPS && neighbours(counts).every(([before, after]) => after > before);
      return holds(
        !onlyGrows || mounted - (counts[0] ?? 0) < (LEAPS / 2) * now.showing.length,
        say,
      );
    }
    const smallest = Math.min(length(20), options.estimate ?? Infinity, ...now.rows.heights());
    const scale = Math.max(1, now.height / length(200)) * (length(20) / smallest);
    // Overscan may be given in rows or in pixels, and may grow in a scroll.
    return holds(mounted <= (2 * Math.min(habits.mounted || Infinity, 150) + 20) * scale, say);
  }),

  listLaw('row-presses', ({ action, before, now, pointer, slack, wasAtRest }) => {
    const { pressedRow } = now.state;
    if (
      action.op !== 'press' ||
      action.button !== 'left' ||
      pressedRow === undefined ||
      !pointer ||
      !before ||
      !wasAtRest
    )
      return undefined;
    const { viewport, vertical, horizontal } = before.state;
    const isNearBar = [vertical, horizontal].some(
      (bar) => bar && contains(inset(bar.track, -20), pointer),
    );
    if (
      isNearBar ||
      !contains(inset(viewport, slack), pointer) ||
      before.stuck.some((row) => contains(inset(row.rectangle, -slack), pointer))
    )
      return undefined;
    const due = before.showing.find((row) => contains(inset(row.rectangle, slack), pointer));
    return (
      due &&
      (pressedRow === due.key || {
        ...said('press-reaches-other-row', { row: numberOf(due, before), reached: pressedRow }),
        ...bandOf(due),
      })
    );
  }),
];
