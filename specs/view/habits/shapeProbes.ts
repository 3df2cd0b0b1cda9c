import { AXES, coordinate, extent, intersection, otherAxis } from '../../../core/shapes.js';
import type { Axis, Dimension } from '../../../core/shapes.js';
import { equalValues } from '../../../harness/base/values/Value.js';
import type { Value } from '../../../harness/base/values/Value.js';
import type { Layout } from './Habits.js';
import { layoutKey, layoutOf } from './layoutOf.js';
import type { Probe } from './Probe.js';

/** Pixels. More than this is not a header or a padding, but a view that does not fit. */
const MOST_CHROME = 120;
const MOST_TRACK_INSET = 4;
const MOST_SMALLEST_THUMB = 64;
/** Less than this is not a padding, but a range that is off. */
const LEAST_PADDING = 4;

function originShift(probe: Probe, axis: Axis): number | undefined {
  const { contentOrigin, viewport } = probe.state();
  if (!contentOrigin || !probe.link.has('content')) return undefined;
  return coordinate(contentOrigin, axis) - coordinate(viewport, axis);
}

/** An offset that counts from the far end must move both the content and the thumb that way. */
async function probeDirection(probe: Probe): Promise<void> {
  const { link, habits } = probe;
  await probe.open();
  const look = (): { axis: Axis; offset: number; thumb?: number; content?: number }[] =>
    probe.axes.map((axis) => {
      const { offset, thumb, gapBefore } = probe.on(axis);
      return {
        axis,
        offset,
        thumb: thumb ? -gapBefore : undefined,
        content: originShift(probe, axis),
      };
    });
  const fresh = look();
  await probe.scrollTo(0);
  const first = look();
  const { changes = 0 } = probe.state();
  await probe.scrollTo(Infinity);
  habits.tellsOfCalls = (probe.state().changes ?? 0) > changes;
  look().forEach((last, at) => {
    const { axis } = last;
    const signs = (['thumb', 'content'] as const).flatMap((part) => {
      const [from, to] = [first[at]?.[part], last[part]];
      return from === undefined || to === undefined ? [] : [to > from];
    });
    // A vertical thumb that runs backwards is a design only if something else can vouch for it.
    const canBeChecked =
      axis === 'X' || ['content', 'wheel', 'keys'].some((each) => link.has(each));
    const own = habits.axes[axis];
    own.mirrored = canBeChecked && signs.length > 0 && signs.every(Boolean);
    const start = fresh[at]?.offset ?? 0;
    own.startsAtEnd = last.offset > 0 && start === (own.mirrored ? 0 : last.offset);
  });
}

/** New views of two sizes, with each set of bars. What is the same in both is a habit. */
async function probeLayouts(probe: Probe): Promise<void> {
  const { habits, axes } = probe;
  const seen = { X: false, Y: false };
  const sets = [axes, ...(axes.length > 1 ? axes.map((axis) => [axis]) : []), []];
  // One that always shows its bars has the other layouts only under a policy.
  const asked = probe.link.has('bar-policy') && !probe.link.has('auto-hide') ? sets.slice(1) : [];
  for (const [at, overflowing] of [...sets, ...asked].entries()) {
    const found: [number, Layout][] = [];
    for (const side of [200, 170]) {
      await probe.open(overflowing, undefined, side);
      if (at >= sets.length) await probe.call('setBarPolicy', 'asNeeded', 'asNeeded');
      found.push([layoutKey(probe.state()), layoutOf(probe.state(), probe.size)]);
    }
    for (const axis of overflowing) {
      const { track } = probe.on(axis);
      if (!track) continue;
      const across = otherAxis(axis);
      const covered = extent(intersection(track, probe.state().viewport), across);
      seen[axis] = true;
      Object.assign(habits.axes[axis], { thickness: extent(track, across), overlay: covered >= 1 });
    }
    const [[key, layout] = [], second] = found;
    if (
      key === undefined ||
      !layout ||
      !equalValues([key, layout] as unknown as Value, second as unknown as Value)
    )
      continue;
    if (AXES.every((axis) => extent(layout.taken, axis) <= probe.length(MOST_CHROME)))
      habits.layouts.set(key, layout);
  }
  // One that hides its bars, and has one on the other axis, has promised this one too.
  const isPromised = (seen.X || seen.Y) && probe.link.has('auto-hide');
  for (const axis of axes) habits.axes[axis].hasBar = seen[axis] || isPromised;
  const taken = [...habits.layouts.values()].map((layout) => layout.taken);
  if (taken.length === 0) return;
  const pick = (choose: (...lengths: number[]) => number): Dimension => ({
    width: Math.max(0, choose(...taken.map(({ width }) => width))),
    height: Math.max(0, choose(...taken.map(({ height }) => height))),
  });
  habits.leastTaken = pick(Math.min);
  habits.mostTaken = pick(Math.max);
  habits.bareBars = axes.some(
    (axis) =>
      seen[axis] && !habits.axes[axis].overlay && extent(habits.mostTaken, otherAxis(axis)) === 0,
  );
}

/** Padding adds the same to every range, and makes content scroll that would just fit without it. */
async function probePadding(probe: Probe, axis: Axis): Promise<void> {
  const own = probe.habits.axes[axis];
  const extras: number[] = [];
  const extra = (): number =>
    probe.on(axis).maxOffset + probe.on(axis).viewportLength - extent(probe.content, axis);
  for (const [long, side] of [
    [2030, 200],
    [1370, 170],
    [910, 190],
  ]) {
    await probe.open([axis], long, side);
    extras.push(extra());
  }
  await probe.scrollTo(0);
  const before = originShift(probe, axis) ?? 0;
  const padding = Math.min(...extras);
  // A range that is rounded up to whole lines is longer by less than a line.
  if (Math.max(...extras) - padding > Math.max(own.grid, 0.5) || probe.link.has('overscroll')) {
    if (probe.link.has('overscroll') && before > 0 && before <= probe.length(MOST_CHROME))
      Object.assign(own, { padding: before, paddingBefore: before });
    return;
  }
  const least = Math.max(probe.isCells ? 1 : LEAST_PADDING, before > 0 ? 0 : 2 * own.grid);
  if (padding < least || padding > probe.length(MOST_CHROME) || before < 0 || before > padding)
    return;
  // With nothing before the content, these are more likely a bar, or a cell, that is counted twice.
  const { thickness } = probe.habits.axes[otherAxis(axis)];
  if (before === 0 && [1, thickness].includes(padding)) return;
  await probe.setContentLength(axis, Math.floor(probe.on(axis).viewportLength - padding / 2));
  const scrollsIt = probe.on(axis).maxOffset > 0 && (probe.on(axis).track !== null || !own.hasBar);
  await probe.setContentLength(axis, 1);
  if (!scrollsIt || (probe.on(axis).maxOffset > 0 && padding < probe.on(axis).viewportLength))
    return;
  Object.assign(own, {
    padding: own.grid > 0 && before > 0 ? Math.min(padding, 2 * before) : padding,
    paddingBefore: before,
  });
}

async function probeThumb(probe: Probe, axis: Axis): Promise<void> {
  const own = probe.habits.axes[axis];
  const ends: [number, number][] = [];
  await probe.open([axis]);
  for (const long of [2030, 610, 470, 330]) {
    await probe.setContentLength(axis, probe.length(long));
    await probe.scrollTo(0);
    const { gapBefore, thumb } = probe.on(axis);
    if (!thumb) return;
    await probe.scrollTo(Infinity);
    ends.push([gapBefore, probe.on(axis).gapAfter]);
  }
  // Halves of an odd and of an even track, where a miss that is only rounding goes the other way.
  for (const side of [200, 201]) {
    await probe.open([axis], undefined, side);
    await probe.setContentLength(axis, Math.round(2 * probe.on(axis).viewportLength));
    await probe.scrollTo(0);
    const { gapBefore } = probe.on(axis);
    await probe.scrollTo(Infinity);
    ends.push([gapBefore, probe.on(axis).gapAfter]);
  }
  const inset = ends[0]?.[0] ?? 0;
  const isEven = ends.flat().every((gap) => Math.abs(gap - inset) < 0.5);
  if (isEven && inset >= 0.5 && inset <= probe.length(MOST_TRACK_INSET)) own.trackInset = inset;
  else
    own.alwaysMisses = {
      start: ends.every(([gap]) => gap >= 1),
      end: ends.every(([, gap]) => gap >= 1),
    };
  await probe.setContentLength(
    axis,
    Math.min(probe.length(100_000), probe.link.info.metrics.maxContent ?? Infinity),
  );
  const { thumbLength } = probe.on(axis);
  if (thumbLength >= 1 && thumbLength <= probe.length(MOST_SMALLEST_THUMB))
    own.smallestThumb = thumbLength;
}

async function probeGrowth(probe: Probe, axis: Axis): Promise<void> {
  const own = probe.habits.axes[axis];
  const changes = [
    () => probe.setContentLength(axis, probe.length(2030)),
    () => probe.halveSize(axis),
  ];
  for (const change of changes) {
    const shareAfter = async (share: number): Promise<number> => {
      await probe.open([axis], 400);
      await probe.scrollTo(Math.round(probe.on(axis).maxOffset * share));
      const before = probe.on(axis).offset / probe.on(axis).maxOffset;
      await change();
      return probe.on(axis).offset / probe.on(axis).maxOffset / before;
    };
    own.followsEnd ||= (await shareAfter(1)) > 0.99;
    own.keepsFraction ||= Math.abs((await shareAfter(0.5)) - 1) < 0.2;
  }
  if (own.followsEnd || axis !== 'Y' || !probe.link.has('scroll-to-end')) return;
  // tview follows its end only once it has been sent there by name.
  await probe.open([axis], 400);
  await probe.call('scrollToEnd', 'vertical');
  await probe.setContentLength(axis, probe.length(2030));
  own.followsEnd = probe.on(axis).offset / probe.on(axis).maxOffset > 0.99;
}

export const shapeProbes = {
  whole: [probeDirection, probeLayouts],
  onAxis: [probePadding, probeThumb, probeGrowth],
};
