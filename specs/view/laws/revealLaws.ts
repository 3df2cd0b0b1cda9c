import { AXES, coordinate, extent, rectangle } from '../../../core/shapes.js';
import type { Rectangle } from '../../../core/shapes.js';
import type { Alignment } from '../../../core/view/View.js';
import type { Values } from '../../../harness/base/wording.js';
import type { Moment } from '../watch/Moment.js';
import { axisLaw, fineTolerance, gridOf, isRoomy, round, total, within } from './law.js';
import type { Slack, Verdict, ViewLaw } from './law.js';
import { said } from './sentences.js';

/** Something that was to be brought into sight, along one axis. Its places count from the start of the room. */
export interface Revealed {
  /** The values of the phrase `@target`. */
  readonly what: Values;
  readonly align: Alignment;
  readonly start: number;
  readonly startWas: number;
  readonly length: number;
  readonly room: number;
  /** Whether the view could have scrolled further toward its start, and its end. */
  readonly canGo: readonly [back: boolean, on: boolean];
  readonly margin: number;
  readonly slack: Slack;
}

function missOf({ length, room }: Revealed, start: number, margin = 0): number {
  const spare = room - length;
  return Math.max(Math.min(0, spare) + margin - start, start - Math.max(0, spare) + margin);
}

/** How far it lies from a place, not counting a way that the range has barred. */
function distanceTo({ start, canGo: [back, on] }: Revealed, due: number): number {
  return (start > due ? on : back) ? Math.abs(start - due) : 0;
}

export function shows(it: Revealed): Verdict {
  const hidden = missOf(it, it.start);
  // What does not fit with its margins may keep one of them.
  const margin = it.length + it.margin > it.room && it.margin < it.room / 2 ? it.margin : 0;
  return within(hidden, { ...it.slack, margin }, () =>
    hidden >= Math.min(it.length, it.room)
      ? said('target-out-of-sight', { ...it.what, start: round(it.start) })
      : said('target-partly-hidden', { hidden: round(hidden), ...it.what }),
  );
}

export function aligns(it: Revealed): Verdict {
  const { align, what, start, length, room, margin, slack } = it;
  if (align === 'nearest') return undefined;
  const due = { start: 0, center: 0.5, end: 1 }[align] * (room - length);
  return within(
    distanceTo(it, due),
    { ...slack, margin, rounding: Number(align === 'center') },
    () => said('target-misaligned', { ...what, start: round(start), align, due: round(due) }),
  );
}

export function movesLeast(it: Revealed, mayCentre = false): Verdict {
  const { align, what, start, startWas, length, room, margin, slack } = it;
  const fits = length + 2 * margin <= room;
  if (align !== 'nearest') return undefined;
  if (missOf(it, startWas, margin) <= 0 && (fits || margin === 0))
    return within(Math.abs(start - startWas), slack, () =>
      said('shown-target-moves', { ...what, moved: round(start - startWas) }),
    );
  // Toolkits differ on which edge to show of what is too large.
  if (!fits) return undefined;
  const edge = startWas < margin ? 0 : room - length;
  const isCentred = mayCentre && distanceTo(it, (room - length) / 2) <= total(slack) + margin + 1;
  return (
    isCentred ||
    within(distanceTo(it, edge), { ...slack, margin }, () =>
      said('reveal-goes-too-far', { ...what, start: round(start), due: round(edge) }),
    )
  );
}

/** Browsers leave a control that shows in part where it is, and centre one that does not show. */
export function takesFocus(it: Revealed): Verdict {
  const isLeftInPart = Math.abs(it.start - it.startWas) < 1 && missOf(it, it.start) < it.length;
  const verdict = isLeftInPart || shows(it);
  return verdict === true && !isLeftInPart ? (movesLeast(it, true) ?? true) : verdict;
}

/** `undefined` for an empty one, of which there is nothing to show. */
function areaOf({ action }: Moment): Rectangle | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = 'args' in action ? action.args.map(Number) : [];
  return width > 0 && height > 0 ? rectangle(x, y, width, height) : undefined;
}

function revealedBy(moment: Moment, method: 'reveal' | 'focus'): Revealed | undefined {
  const { action, axis, now, was, habit } = moment;
  if (action.op !== 'call' || moment.method !== method || moment.isBusy || !isRoomy(moment))
    return undefined;
  const area = areaOf(moment);
  if (!area) return undefined;
  const { header, footer } = axis === 'Y' ? moment.pinned : { header: 0, footer: 0 };
  const at = coordinate(area, axis) + habit.paddingBefore - header;
  const length = extent(area, axis);
  // What lies beyond the content cannot be shown, and in RTL it is not agreed where x counts from.
  const isBeyond = AXES.some(
    (each) => coordinate(area, each) + extent(area, each) > extent(moment.content, each),
  );
  const isUnclear =
    habit.mirrored || (axis === 'X' && habit.startsAtEnd) || moment.barPolicy[axis] === 'never';
  if (isBeyond || isUnclear || moment.reflows || header + footer >= now.viewportLength)
    return undefined;
  return {
    what: { target: method },
    align: (action.args[4] ?? 'nearest') as Alignment,
    start: at - now.offset,
    startWas: at - was.offset,
    length,
    room: now.viewportLength - header - footer,
    canGo: [now.offset >= 1, now.maxOffset - now.offset >= 1],
    margin: habit.revealMargin,
    slack: { tolerance: fineTolerance(moment), 'whole lines': gridOf(moment, 'call') },
  };
}

/** What was asked of the inner view, as the view around it shows it. */
function revealedInside(moment: Moment, method: 'reveal' | 'focus'): Revealed | undefined {
  const { action, inner, axis, state, now, was, habits } = moment;
  if (
    action.op !== 'call' ||
    action.method !== method ||
    moment.method !== null ||
    !inner ||
    moment.isBusy
  )
    return undefined;
  if (habits.axes[axis].mirrored || (axis === 'X' && habits.axes.X.startsAtEnd)) return undefined;
  const area = areaOf(moment);
  if (!area) return undefined;
  const length = extent(area, axis);
  const inInner =
    coordinate(area, axis) + habits.axes[axis].paddingBefore - coordinate(inner.state.offset, axis);
  const start = coordinate(inner.state.viewport, axis) + inInner - coordinate(state.viewport, axis);
  return {
    what: { target: `inner-${method}` },
    align: 'nearest',
    start,
    startWas: start + now.offset - was.offset,
    length,
    room: now.viewportLength,
    canGo: [now.offset >= 1, now.maxOffset - now.offset >= 1],
    margin: habits.axes[axis].revealMargin,
    slack: {
      tolerance: fineTolerance(moment),
      rounding: 1,
      'whole lines': gridOf(moment, 'call'),
    },
  };
}

function revealLaw(
  name: string,
  method: 'reveal' | 'focus',
  check: (it: Revealed) => Verdict,
): ViewLaw {
  return axisLaw(name, (moment) => {
    const it = revealedBy(moment, method);
    return it && check(it);
  });
}

export const revealLaws: ViewLaw[] = [
  revealLaw('reveal-shows', 'reveal', shows),
  revealLaw('reveal-aligns', 'reveal', aligns),
  revealLaw('reveal-least', 'reveal', movesLeast),
  revealLaw('focus-reveals', 'focus', takesFocus),

  axisLaw('reveal-shows', (moment) => {
    const it = moment.has('reveal-nested') ? revealedInside(moment, 'reveal') : undefined;
    return it && shows(it);
  }),

  axisLaw('focus-reveals', (moment) => {
    const { inner, before, axis } = moment;
    const it = revealedInside(moment, 'focus');
    if (!it || !inner) return undefined;
    // A toolkit may bring the whole of the inner view into sight.
    const innerWas = coordinate(inner.before.viewport, axis) - coordinate(before.viewport, axis);
    const wasWhole =
      innerWas >= it.margin &&
      innerWas + extent(inner.before.viewport, axis) <= it.room - it.margin;
    const verdict = takesFocus(it);
    return verdict === true || wasWhole ? verdict : shows(it) === true || verdict;
  }),
];
