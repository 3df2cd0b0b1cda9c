/** A page does not say which rows it has, so these go by what it has shown at other times. */
import { holds, round } from '../../view/laws/law.js';
import { isAtEnd, numberOf, nearestShift } from '../watch/Frame.js';
import type { Frame, Row } from '../watch/Frame.js';
import type { ListMoment } from '../watch/ListMoment.js';
import { blanksIn, openEdgeIn } from './blanks.js';
import { firstBreach, lawAtRest, neighbours } from './law.js';
import type { ListBreach, ListLaw, ListVerdict } from './law.js';
import { bandOf, BLANK_FRAMES } from './rowLaws.js';
import { said } from './sentences.js';

/** Pixels. Less than this is rounding, or a border that two rows share. */
const NOTICEABLE = 4;

function foundLaw(name: string, check: (moment: ListMoment) => ListVerdict): ListLaw {
  return lawAtRest(name, (moment) => (moment.now.rows ? undefined : check(moment)));
}

function heightOf({ rectangle }: Row): number {
  return rectangle.height;
}

/** A row that `full` has, in a place that `frame` shows empty. The two must have some rows in common, and agree on them. */
function missingFrom(frame: Frame, full: Frame): ListBreach | undefined {
  const shifts = frame.showing.flatMap(({ key, top }) =>
    full.flow.filter((row) => key >= 0 && row.key === key).map((row) => row.top - top),
  );
  const [shift] = shifts;
  const isAgreed = shift !== undefined && shifts.every((each) => Math.abs(each - shift) <= 1);
  if (
    !isAgreed ||
    frame.maxOffset !== full.maxOffset ||
    Math.abs(frame.offset - full.offset - shift) > 2
  )
    return undefined;
  for (const blank of blanksIn(frame, NOTICEABLE)) {
    const hidden = (row: Row): number =>
      Math.min(blank.bottom, row.bottom - shift) - Math.max(blank.top, row.top - shift);
    const row = full.flow.find(
      (each) =>
        !each.placeholder &&
        hidden(each) > NOTICEABLE &&
        !frame.stuck.some(({ key }) => key === each.key),
    );
    if (row)
      return {
        ...said('row-missing', {
          offset: round(frame.offset),
          blank: round(hidden(row)),
          row: numberOf(row, full),
        }),
        ...bandOf(blank),
      };
  }
  return undefined;
}

function emptyEnd({ now, memory }: ListMoment): ListVerdict {
  const blank = isAtEnd(now) ? openEdgeIn(now, NOTICEABLE) : undefined;
  const { span, viewport } = now.state;
  const last = now.flow.at(-1);
  if (!blank || blank.below || !span) return undefined;
  const empty = last ? span.y + span.height - viewport.y - last.bottom : Infinity;
  const start = memory.rests.find(({ offset }) => offset <= 0);
  const hasPadding =
    !start?.flow[0] || start.flow[0].rectangle.y - (start.state.span?.y ?? 0) > NOTICEABLE;
  // Room is left on purpose at both ends, or as much as lets the last row go up to the top.
  if (last && !hasPadding && empty > now.height / 2 && last.top > NOTICEABLE)
    return { ...said('blank-at-end', { blank: round(empty) }), ...bandOf(blank) };
  // A chat may let its last row go up to the top, but no further.
  return holds(empty <= now.height + NOTICEABLE, () => ({
    ...said('no-row-at-end'),
    ...bandOf(blank),
  }));
}

export const foundLaws: ListLaw[] = [
  foundLaw('rows-in-order', ({ now }) => {
    const numbered = now.showing.filter(
      (row): row is Row & { number: number } => row.number !== undefined,
    );
    const pairs = neighbours(numbered);
    const way = Math.sign(pairs.reduce((sum, [a, b]) => sum + Math.sign(b.number - a.number), 0));
    return firstBreach(pairs, ([above, below]) => {
      const step = (below.number - above.number) * way;
      // Numbers may start again, in the next group or month.
      if (step === 1 || Math.min(above.number, below.number) <= 1) return undefined;
      if (step === 0)
        return { ...said('row-shows-twice', { row: below.number }), ...bandOf(below) };
      return (
        step < 0 && {
          ...said('rows-out-of-order', { row: below.number, above: above.number }),
          ...bandOf(below),
        }
      );
    });
  }),

  foundLaw('rows-cover', (moment) => {
    const { now, memory, frames } = moment;
    if (!moment.has('virtual')) return undefined;
    const blank = openEdgeIn(now, NOTICEABLE);
    const isInMiddle = now.offset > now.height && now.maxOffset - now.offset > 2 * now.height;
    if (
      blank &&
      isInMiddle &&
      blank.bottom - blank.top >= now.height / 2 &&
      now.showing.length === 0 &&
      frames.length > 1
    )
      return {
        ...said('no-row-shows', { offset: round(now.offset), range: round(now.maxOffset) }),
        ...bandOf(blank),
      };
    const skip = neighbours(now.showing).find(([above, below]) => {
      const skipped = Math.abs((below.number ?? NaN) - (above.number ?? NaN)) - 1;
      const isOpen =
        !now.flow.some(({ top }) => top > above.top && top < below.top) && now.stuck.length === 0;
      return (
        skipped > 0 &&
        isOpen &&
        below.top - above.bottom >= 0.9 * skipped * Math.min(heightOf(above), heightOf(below))
      );
    });
    if (skip)
      return {
        ...said('rows-skipped', { above: skip[0].number ?? '', row: skip[1].number ?? '' }),
        band: [skip[0].bottom, skip[1].top],
      };
    return firstBreach(
      memory.rests.slice(-6),
      (earlier) => missingFrom(now, earlier) ?? missingFrom(earlier, now),
    );
  }),

  foundLaw('no-long-blank', ({ frames, now, framesAtOnce, has }) => {
    const ticked = frames.slice(framesAtOnce);
    const blank = ticked.filter(
      (frame) => frame.showing.length === 0 && openEdgeIn(frame, frame.height / 2),
    ).length;
    if (!has('virtual') || now.showing.length === 0) return undefined;
    return holds(blank <= BLANK_FRAMES.found, () => said('long-blank-viewport', { frames: blank }));
  }),

  foundLaw('rows-abut', ({ now, memory, has }) => {
    const gapOf = ([above, below]: readonly [Row, Row]): number => below.top - above.bottom;
    const pairs = neighbours(now.showing);
    // Cards may be stacked on purpose, and then each overlaps the next by as much.
    const isStacked =
      pairs.length > 1 &&
      pairs.every(
        (pair) =>
          Math.abs(gapOf(pair) - gapOf(pairs[0] ?? pair)) < 1 &&
          -gapOf(pair) < heightOf(pair[0]) / 4,
      );
    if (!has('virtual')) return undefined;
    return firstBreach(pairs, (pair) => {
      const [above, below] = pair;
      const band = [Math.min(above.bottom, below.top), Math.max(above.bottom, below.top)] as const;
      if (gapOf(pair) < -NOTICEABLE && !isStacked)
        return {
          ...said('row-overlaps-row-above', {
            row: numberOf(below, now),
            overlap: round(-gapOf(pair)),
          }),
          band,
        };
      const earlier = memory.rests
        .flatMap(({ showing }) => neighbours(showing))
        .find(([a, b]) => a.key >= 0 && b.key >= 0 && a.key === above.key && b.key === below.key);
      return (
        earlier &&
        Math.abs(gapOf(earlier) - gapOf(pair)) > NOTICEABLE && {
          ...said('gap-changes', {
            row: numberOf(below, now),
            gap: round(gapOf(pair)),
            earlier: round(gapOf(earlier)),
          }),
          band,
        }
      );
    });
  }),

  foundLaw('ends', (moment) => {
    const { now } = moment;
    const [first, last] = [now.showing[0], now.showing.at(-1)];
    if (!moment.has('virtual') || now.state.snaps) return undefined;
    // A row that is parked far away is not the next one.
    const above =
      now.flow.find(
        ({ bottom, placeholder }) =>
          !placeholder && first && Math.abs(bottom - first.top) < heightOf(first) / 2,
      ) ?? first;
    const below =
      now.flow.findLast(
        ({ top, placeholder }) =>
          !placeholder && last && Math.abs(top - last.bottom) < heightOf(last) / 2,
      ) ?? last;
    const isCut = (row: Row, hidden: number): boolean =>
      hidden > Math.max(NOTICEABLE, heightOf(row) / 4);
    if (now.offset <= 0 && above && isCut(above, -above.top))
      return {
        ...said('rows-above-viewport', { hidden: round(-above.top) }),
        band: [0, NOTICEABLE],
      };
    if (isAtEnd(now) && below && isCut(below, below.bottom - now.height))
      return {
        ...said('rows-below-viewport', { hidden: round(below.bottom - now.height) }),
        band: [now.height - NOTICEABLE, now.height],
      };
    return emptyEnd(moment) ?? (now.offset <= 0 || isAtEnd(now) || undefined);
  }),

  foundLaw('range', ({ action, method, before, now, has }) => {
    if (
      !has('virtual') ||
      !before ||
      (action.op !== 'wheel' && method !== 'scrollTo') ||
      before.maxOffset !== now.maxOffset
    )
      return undefined;
    const due = now.offset - before.offset;
    const shift =
      Math.abs(due) > now.height / 2 || due === 0 ? undefined : nearestShift(before, now, due);
    // Very long lists scale their offsets down, so their rows go further, but always by the same factor.
    if (shift === undefined || now.maxOffset > 1e6) return undefined;
    return holds(
      shift * due > 0 || Math.abs(due) < heightOf(now.showing[0] as Row) + NOTICEABLE,
      () => said('rows-ignore-offset', { change: round(due), moved: round(shift) }),
    );
  }),

  foundLaw('headers-stick', ({ now, before }) => {
    const { headers = [], viewport } = now.state;
    const lost = headers.find(({ rectangle, section }) => {
      const hasRoom = section.y + section.height >= viewport.y + rectangle.height + NOTICEABLE;
      return hasRoom && rectangle.y + rectangle.height <= viewport.y;
    });
    if (lost)
      return {
        ...said('sticky-header-scrolls-away'),
        band: [0, lost.rectangle.height],
      };
    const held = before?.stuck.find(({ top }) => Math.abs(top) <= 1);
    const isNear =
      before !== undefined &&
      Math.abs(now.offset - before.offset) <= now.height / 2 &&
      now.offset > before.offset;
    const isDropped =
      held &&
      isNear &&
      now.stuck.every(({ top }) => top > heightOf(held)) &&
      !now.state.rows.some(({ key }) => key === held.key);
    if (isDropped)
      return {
        ...said('header-dropped-early'),
        ...bandOf(held),
      };
    return headers.length > 0 || undefined;
  }),

  foundLaw('headers-take-presses', ({ now }) =>
    firstBreach(now.state.headers ?? [], ({ rectangle, covered }) => {
      const top = rectangle.y - now.state.viewport.y;
      return (
        covered && {
          ...said('row-covers-header'),
          band: [top, top + rectangle.height],
        }
      );
    }),
  ),
];
