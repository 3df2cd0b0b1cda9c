import { BLEMISH, holds, round } from '../../view/laws/law.js';
import { isAtEnd, isStretched, nearestShift } from '../watch/Frame.js';
import type { Frame } from '../watch/Frame.js';
import { isEven } from '../watch/ListMoment.js';
import type { ListMoment } from '../watch/ListMoment.js';
import { lawAtRest, listLaw } from './law.js';
import type { ListLaw, ListVerdict } from './law.js';
import { said } from './sentences.js';

/** Pixels. A list may count as being at its end this near to it; use-stick-to-bottom takes 70. */
const NEAR_THE_END = 80;

/** How far the rows that showed before have moved: the least, or `Infinity` if none of them shows now. */
function driftOf(before: Frame, now: Frame): number {
  return Math.abs(nearestShift(before, now) ?? Infinity);
}

/** For the phrase `@drift`. */
function told(drift: number): number | undefined {
  return drift === Infinity ? undefined : round(drift);
}

function leftBelow({ position = 0, trueRange }: Frame): number {
  return trueRange - position;
}

/** An edit at rest, in a list that has something to keep and is not following its end. */
function editOf(
  moment: ListMoment,
): (ListMoment & { before: Frame; first: number; last: number }) | undefined {
  const { edit, before, now, options, habits, length, isBusy } = moment;
  const [top] = before?.showing ?? [];
  // The place of a header that sticks may be in sight too.
  const first = top?.index && top.index - Number(top.top > habits.gap + 0.5);
  const last = before?.showing.at(-1)?.index;
  if (
    !edit ||
    !before ||
    first === undefined ||
    last === undefined ||
    isBusy ||
    isStretched(before)
  )
    return undefined;
  const { followsEnd, mirrored } = habits.view.axes.Y;
  const mayFollow =
    (options.follows || followsEnd || mirrored) && leftBelow(before) <= length(NEAR_THE_END);
  return mayFollow || before.trueRange === 0 || now.trueRange === 0
    ? undefined
    : { ...moment, before, first, last };
}

/** The range has shrunk under it, so it could not stay. */
function isPushedBack({ before, now, edit, slack }: ListMoment): boolean {
  const lost = (before?.trueRange ?? 0) - now.trueRange;
  return (
    edit?.sort !== 'insert' &&
    (isAtEnd(now) || (now.offset <= 0 && (before?.position ?? 0) <= lost + slack))
  );
}

function editAbove(moment: ListMoment): ListVerdict {
  const it = editOf(moment);
  if (!it?.edit || it.edit.to > it.first) return undefined;
  const { edit, before, now, frames, habits, slack } = it;
  // New rows before one that lies right at the top may as well be shown.
  if (edit.sort === 'insert' && edit.to === it.first && (before.showing[0]?.top ?? 0) > -slack)
    return undefined;
  const drift = driftOf(before, now);
  const isHabit =
    habits.anchors.has(edit.sort) ||
    (edit.from === 0 && habits.anchors.has(`${edit.sort} at the start`));
  if (!moment.has('anchoring') && !isHabit) {
    const change = Math.abs(now.trueRange - before.trueRange);
    // Rows that are unmeasured count by their estimate, so only an even list has one right answer.
    if (!isEven(moment)) return undefined;
    return holds(
      drift <= slack || Math.abs(now.offset - before.offset) <= slack || isPushedBack(moment),
      () => said('edit-above-keeps-nothing', { change: round(change) }),
    );
  }
  if (isPushedBack(moment)) return true;
  if (drift > slack) return said('edit-above-moves-rows', { edit: edit.sort, drift: told(drift) });
  const flicker = Math.max(
    ...frames.map((frame) => (frame.showing.length > 0 ? driftOf(before, frame) : 0)),
  );
  return holds(flicker <= moment.length(BLEMISH), () =>
    said('edit-above-flickers', { edit: edit.sort, drift: told(flicker) }),
  );
}

function editBelow(moment: ListMoment): ListVerdict {
  const it = editOf(moment);
  const covered = Math.max(0, ...(it?.before.stuck.map(({ bottom }) => bottom) ?? []));
  const held = it?.before.showing.find(
    ({ top, key }) => top >= covered && key % (it.options.headerEvery ?? 0) !== 0,
  );
  if (!it?.edit || held?.index === undefined || it.edit.from <= held.index || isPushedBack(moment))
    return undefined;
  const { edit, before, now, habits, options, slack } = it;
  const isInSight = edit.from <= it.last;
  // A chat may hold on to its lowest row, and so does a list that counts from its end.
  const mayHoldLower = isInSight && (options.follows === true || habits.view.axes.Y.startsAtEnd);
  if (habits.view.axes.Y.mirrored && !moment.has('anchoring')) return undefined;
  const drift = driftOf(mayHoldLower ? before : { ...before, showing: [held] }, now);
  return holds(drift <= slack, () =>
    said('edit-below-moves-rows', {
      edit: edit.sort,
      place: isInSight ? 'in-sight' : 'below',
      drift: told(drift),
    }),
  );
}

/** An edit that reaches from above the first whole row into the viewport, or past it. */
function editAcross(moment: ListMoment): ListVerdict {
  const it = editOf(moment);
  const { action } = moment;
  if (
    !it?.edit ||
    it.edit.to <= it.first ||
    it.edit.from > it.first + 1 ||
    action.op !== 'call' ||
    isPushedBack(moment)
  )
    return undefined;
  const { edit, before, now, first, last, slack } = it;
  const [from = 0, to = 0] = action.args.map(Number);
  const stay = before.showing.filter(({ index = 0 }) =>
    edit.sort === 'move' ? index !== from : index < edit.from || index >= edit.to,
  );
  const drift = driftOf({ ...before, showing: stay }, now);
  const isPast =
    edit.sort === 'move' && Math.min(from, to) < first - 1 && Math.max(from, to) > last + 1;
  if (isPast && moment.has('anchoring'))
    return holds(drift <= slack, () => said('move-past-moves-rows', { drift: told(drift) }));
  // With the rows that showed, the place is gone; it is still somewhere near.
  const change =
    Math.abs(now.trueRange - before.trueRange) +
    (edit.sort === 'move' ? (now.rows?.heightAt(to) ?? 0) : 0);
  const isNear = Math.abs((now.position ?? 0) - (before.position ?? 0)) <= change + now.height;
  return holds(
    drift < Infinity || isNear || Math.abs(now.offset - before.offset) <= change + now.height,
    () =>
      said('edit-at-top-loses-place', {
        edit: edit.sort,
        from: round(before.offset),
        to: round(now.offset),
      }),
  );
}

/** Under a finger, the rows go no further than it does, whatever has come above them. */
function editInPan({ action, before, now, memory, has, slack }: ListMoment): ListVerdict {
  if (action.op !== 'touch') return undefined;
  const stroke = Math.abs(action.y - memory.fingerY);
  const wasEdited = memory.touchedRows !== now.rows;
  Object.assign(memory, { fingerY: action.y, touchedRows: now.rows });
  if (
    action.phase !== 'move' ||
    !wasEdited ||
    !before ||
    !has('anchoring') ||
    stroke > now.height / 2
  )
    return undefined;
  const drift = driftOf(before, now);
  return holds(drift <= stroke + slack, () =>
    said('edit-in-pan-moves-rows', { stroke: round(stroke), drift: told(drift) }),
  );
}

/**
 * How far a step toward the start should move the rows: as far as the same input did while nothing was
 * measured. A page cannot tell a call from input; any other list may take a call's offset literally.
 */
function strideOf({ action, method, before, now, memory }: ListMoment): number | undefined {
  if (!before) return undefined;
  if (action.op === 'call')
    return method === 'scrollTo' && !now.rows ? Number(action.args[1]) - before.offset : undefined;
  const input =
    action.op === 'wheel' && !action.shift
      ? `${action.notches}`
      : action.op === 'key'
        ? action.key
        : undefined;
  const key = `${input} ${now.height}`;
  if (input === undefined) return undefined;
  const isSteady =
    now.maxOffset === before.maxOffset && now.offset > 0 && !isAtEnd(before) && !isAtEnd(now);
  if (isSteady) memory.strides.set(key, now.offset - before.offset);
  return isSteady ? undefined : memory.strides.get(key);
}

/** A short way up, over rows that were measured already: only those above can have changed. */
function measuredAbove(moment: ListMoment): ListVerdict {
  const { before, now, memory, habits, slack, isBusy } = moment;
  const { grid, inputGrid } = habits.view.axes.Y;
  const due =
    isBusy || grid + inputGrid > 0 || habits.view.wheel?.accelerates ? undefined : strideOf(moment);
  if (due === undefined || !before || now.state.snaps) return undefined;
  const isShort =
    due < 0 && -due <= 0.75 * before.height && before.offset + due > 0 && now.offset > 0;
  // A page may mount no row ahead, and so measure one only as it comes in over the top edge.
  const known = now.rows ? now.showing : now.showing.filter(({ top }) => top >= 0);
  const shift =
    isShort && known.every(({ key }) => memory.seen.has(key))
      ? nearestShift(before, now, due)
      : undefined;
  return shift === undefined
    ? undefined
    : holds(Math.abs(shift - due) <= slack + 1, () =>
        said('rows-jump-on-way-up', { scrolled: round(-due), moved: round(-shift) }),
      );
}

/** A page changes its rows by itself. At the very top, a feed may show a new row or two. */
function grownAbove({ action, method, before, now, isBusy, slack }: ListMoment): ListVerdict {
  const isSmallStep =
    method === 'scrollTo' &&
    Math.abs(Number('args' in action && action.args[1]) - (before?.offset ?? 0)) <= now.height / 2;
  if (now.rows || !before || isBusy || !(action.op === 'tick' || isSmallStep)) return undefined;
  const growth = now.maxOffset - before.maxOffset;
  const isFeedAtTop = before.offset <= slack && growth < now.height;
  const isNearEnd = before.maxOffset - before.offset <= now.height / 2;
  if (
    growth <= slack ||
    isFeedAtTop ||
    isNearEnd ||
    before.showing.filter(({ key }) => key >= 0).length < 2
  )
    return undefined;
  const drift = driftOf(before, now);
  // Rows that come into sight below the reader's may push later ones down.
  return holds(drift <= (isSmallStep ? now.height : slack + 1), () =>
    said('added-rows-move-reader', { drift: told(drift) }),
  );
}

export const anchorLaws: ListLaw[] = [
  lawAtRest('anchoring', editAbove),
  lawAtRest('anchoring', editAcross),
  listLaw('anchoring', editInPan),
  lawAtRest('anchoring', measuredAbove),
  lawAtRest('anchoring', grownAbove),

  lawAtRest('follows-end', (moment) => {
    const { options, method, edit, before, now, slack, isBusy, habits } = moment;
    const wasAtEnd =
      method === 'new' || (edit && before?.position !== undefined && leftBelow(before) <= slack);
    if (!options.follows || !wasAtEnd || isBusy || now.position === undefined) return undefined;
    const left = leftBelow(now) - habits.paddingAfter;
    return holds(left <= slack, () =>
      edit
        ? said('edit-leaves-end', { edit: edit.sort, short: round(left) })
        : said('starts-short-of-end', { short: round(left) }),
    );
  }),

  lawAtRest('lets-go', (moment) => (moment.options.follows ? editBelow(moment) : undefined)),
  lawAtRest('edits-below', (moment) => (moment.options.follows ? undefined : editBelow(moment))),

  lawAtRest('restores', ({ method, now, memory, slack, isBusy }) => {
    if (method === 'savePlace') memory.saved = isBusy ? undefined : now;
    const { saved } = memory;
    if (
      method !== 'restorePlace' ||
      !saved ||
      saved.rows !== now.rows ||
      saved.height !== now.height ||
      isBusy
    )
      return undefined;
    const aside = now.state.offset.x - saved.state.offset.x;
    if (Math.abs(aside) > slack && saved.state.maxOffset.x === now.state.maxOffset.x)
      return {
        ...said('restored-aside', { aside: round(Math.abs(aside)) }),
        minor: true,
      };
    const drift = saved.showing.length > 0 ? driftOf(saved, now) : 0;
    return holds(drift <= slack, () =>
      drift === Infinity
        ? said('restored-to-other-rows', {
            saved: saved.showing[0]?.key ?? 'none',
            row: String(now.showing[0]?.key),
          })
        : said('restored-nearby', { drift: round(drift) }),
    );
  }),

  lawAtRest('policy-prepend', (moment) => {
    const it = editOf(moment);
    if (it?.edit?.sort !== 'insert' || it.edit.from > 0 || it.before.offset > 0) return undefined;
    return driftOf(it.before, it.now) <= it.slack ? 'keeps its place' : 'shows the new rows';
  }),
];
