import { AXES, contains, coordinate, extent, inset } from '../../../core/shapes.js';
import type { Axis, Point } from '../../../core/shapes.js';
import { ROW_HEIGHT } from '../../../core/view/View.js';
import type { ViewState } from '../../../core/view/View.js';
import type { Moment } from '../watch/Moment.js';
import { edgeMargin, grown, isOnPinned, placeOf } from '../watch/placeOf.js';
import { hasScrolled } from '../watch/tickToRest.js';
import { isRelayout } from '../watch/WatchedView.js';
import { fineTolerance, holds, round, wholeLaw, within } from './law.js';
import type { Verdict, ViewLaw } from './law.js';
import { said } from './sentences.js';

/** An adapter need make no more rows than this. */
const HOVER_ROWS = 100;

const TOLD_OF = new Set(['scrollTo', 'scrollBy', 'scrollToEnd', 'setSize', 'setContentSize']);

/** The point of the content that lies under the pointer, shown or not; `undefined` where its place is not known. */
function contentAt(moment: Moment, state: ViewState): Point | undefined {
  const { pointer, habits, content } = moment;
  const on = (axis: Axis): number => {
    const { paddingBefore, padding, mirrored, startsAtEnd } = habits.axes[axis];
    const start = coordinate(state.viewport, axis) + paddingBefore - coordinate(state.offset, axis);
    // Content that fits may be centred, or lie at the far edge.
    const fits = extent(content, axis) + padding < extent(state.viewport, axis);
    const origin = !fits
      ? start
      : state.contentOrigin
        ? coordinate(state.contentOrigin, axis)
        : mirrored || startsAtEnd
          ? NaN
          : start;
    return coordinate(pointer ?? { x: NaN, y: NaN }, axis) - origin;
  };
  const point = { x: on('X'), y: on('Y') };
  return Number.isNaN(point.x + point.y) ? undefined : point;
}

/** The point of the content that shows under the pointer; `null` where none does; `undefined` if it is not certain. */
export function shownUnderPointer(moment: Moment, state: ViewState): Point | null | undefined {
  const { pointer, content, habits, isAlone, place } = moment;
  if (!pointer) return undefined;
  const margin = edgeMargin(moment);
  if (isOnPinned(pointer, state, moment.pinned, margin)) return undefined;
  // Among several views, only the watcher knows which is in front.
  const { region, axis } = isAlone ? placeOf(pointer, state, moment) : place;
  if (region === 'content') {
    const point = contentAt(moment, state);
    return point && contains(inset({ x: 0, y: 0, ...content }, margin), point) ? point : undefined;
  }
  if (region === 'outside' || (region === 'thumb' && !habits.axes[axis].overlay)) return null;
  const around = margin + habits.reach;
  const reach = grown(state.viewport, around + habits.axes.X.bleed, around + habits.axes.Y.bleed);
  return isAlone && !contains(reach, pointer) ? null : undefined;
}

function show(point: Point | null | undefined): string | undefined {
  return point ? `(${round(point.x)}, ${round(point.y)})` : undefined;
}

function distance(a: Point | null | undefined, b: Point | undefined): number {
  return a && b
    ? Math.max(...AXES.map((axis) => Math.abs(coordinate(a, axis) - coordinate(b, axis))))
    : Infinity;
}

/** Whether the hovered row is the one under the pointer. */
export function hoverIsRight(moment: Moment): Verdict {
  const { state } = moment;
  if (!moment.has('hover') || moment.isBusy || !moment.isAlone) return undefined;
  const point = shownUnderPointer(moment, state);
  if (point === undefined || (point && point.y >= (HOVER_ROWS - 1) * ROW_HEIGHT)) return undefined;
  const slack = edgeMargin(moment);
  const rows = [0, -slack, slack].map((by) => point && Math.floor((point.y + by) / ROW_HEIGHT));
  return holds(rows.includes(state.hoveredRow ?? null), () =>
    said('wrong-hover', { under: rows[0], hovered: state.hoveredRow }),
  );
}

/** Where the viewport lies on whole pixels, a hit test that is off by one is a minor finding. */
function alsoAtTheEdge(law: ViewLaw): ViewLaw {
  const check = (moment: Moment): Verdict => {
    const verdict = law.check(moment);
    const { action, isAlone, before, metrics } = moment;
    if (
      verdict !== undefined ||
      action.op !== 'press' ||
      !isAlone ||
      !Object.values(before.viewport).every(Number.isInteger)
    )
      return verdict;
    const exact = law.check({ ...moment, metrics: { ...metrics, tolerance: 0 } });
    // Where it arrives is still within the tolerance; only whether it does is exact.
    const isMissed = typeof exact === 'object' && !exact.due?.pressedAt !== !moment.state.pressedAt;
    return isMissed ? { ...exact, minor: true } : undefined;
  };
  return { ...law, check };
}

const pressLaws: ViewLaw[] = [
  wholeLaw('clipped-press', (moment) => {
    const { action, hold, state, before, place, isAlone } = moment;
    if (action.op !== 'press' || !hold || !moment.has('presses')) return undefined;
    const isOnThumb = place.region === 'thumb' && action.button === 'left';
    if (shownUnderPointer(moment, before) !== null && !isOnThumb) return undefined;
    const got = state.pressedAt ?? null;
    // An adapter may report only the left button, and only to the view that gets it.
    const isPlain = action.button === 'left' && isAlone;
    const isOld = !isPlain && distance(got, before.pressedAt ?? undefined) === 0;
    return holds(got === null || isOld, () => ({
      ...said('press-reaches-hidden-content', {
        place: isOnThumb ? 'thumb' : 'outside',
        at: show(got),
      }),
      due: { pressedAt: null },
    }));
  }),

  wholeLaw('press-position', (moment) => {
    const { action, hold, state, before } = moment;
    if (action.op !== 'press' || !hold || !moment.has('presses')) return undefined;
    const due = shownUnderPointer(moment, before);
    const got = state.pressedAt;
    const isUnreported =
      action.button !== 'left' && (!got || distance(got, before.pressedAt ?? undefined) === 0);
    if (!due || isUnreported) return undefined;
    const miss = distance(got, due);
    return within(miss, { tolerance: fineTolerance(moment) }, () => ({
      ...said('press-arrives-elsewhere', { due: show(due), at: show(got) }),
      due: { pressedAt: due },
    }));
  }),
];

export const contentLaws: ViewLaw[] = [
  ...pressLaws.map(alsoAtTheEdge),

  wholeLaw('hover', (moment) =>
    moment.action.op === 'move' && distance(moment.pointer, moment.pointerWas ?? undefined) > 0
      ? hoverIsRight(moment)
      : undefined,
  ),

  wholeLaw('change-events', (moment) => {
    const { method, state, before, habits } = moment;
    const isMirrored = habits.axes.X.mirrored || habits.axes.Y.mirrored;
    if (
      !moment.has('changes') ||
      !habits.tellsOfCalls ||
      isMirrored ||
      !TOLD_OF.has(method ?? '') ||
      moment.isBusy
    )
      return undefined;
    if (distance(state.offset, before.offset) < 1) return undefined;
    // A library may keep quiet on purpose about staying at an end that it follows.
    const hasFollowed =
      habits.axes.Y.followsEnd && isRelayout(method) && state.maxOffset.y - state.offset.y < 1;
    return holds(state.changes !== before.changes, () => ({
      ...said('call-not-told', { method: method ?? '' }),
      ...(hasFollowed && { minor: true }),
    }));
  }),

  wholeLaw('change-events', (moment) => {
    const { action, state, before, path, isBusy, isAlone, habits } = moment;
    // What stretches or eases may have moved, and come back, between two looks.
    const isAtOnce = !habits.elastic && habits.framesToRest === 0;
    if (!moment.has('changes') || action.op !== 'wheel' || isBusy || !isAlone || !isAtOnce)
      return undefined;
    // The least move is a change to tell of.
    if (
      !Number.isInteger(action.notches) ||
      path.some((each) => distance(before.offset, each.offset) > 0)
    )
      return undefined;
    return holds(state.changes === before.changes, () => ({
      ...said('told-of-no-change'),
      minor: true,
    }));
  }),

  wholeLaw('change-events', (moment) => {
    const { action, state, before, memory } = moment;
    if (!moment.has('changes')) return undefined;
    const isInput = action.op !== 'call' && action.op !== 'new';
    const moved = isInput && hasScrolled(before, state);
    // In a gesture, listeners may be told as late as the release.
    if ((state.changes ?? 0) > (before.changes ?? 0) || !isInput) memory.delete('untold');
    else if (moved) memory.set('untold', 1);
    if (moment.isAnyButtonDown || !(moved || action.op === 'release')) return undefined;

    return holds(!memory.delete('untold'), () => said('input-not-told'));
  }),
];
