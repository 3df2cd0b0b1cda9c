import { coordinate, extent, intersection, isEmpty, otherAxis } from '../../../core/shapes.js';
import type { Axis } from '../../../core/shapes.js';
import { arrowSlot } from '../AxisReading.js';
import { layoutOf } from './layoutOf.js';
import type { Probe } from './Probe.js';

/** Longer than any toolkit waits before it repeats. */
export const FRAMES_TO_REPEAT = 25;

const MIDDLE = 900;
/** Pixels. A thinner bar has no room for an arrow. */
const THINNEST_WITH_ARROWS = 10;

async function probeTrack(probe: Probe): Promise<void> {
  await probe.open([probe.main]);
  await probe.scrollTo(0);
  await probe.point(probe.on().track, probe.main, 0.85);
  const share = (await probe.click()) / probe.on().maxOffset;
  probe.habits.track = share === 0 ? 'ignores' : share > 0.6 && share < 0.99 ? 'jumps' : 'pages';
}

/** What a click on each slot did, where it is clear of the other bar and has room. */
async function clickSlots(probe: Probe, axis: Axis): Promise<Map<number, number>> {
  await probe.open([axis]);
  const { thickness, overlay } = probe.habits.axes[axis];
  const gaps = layoutOf(probe.state(), probe.size).gaps[axis] ?? [0, 0];
  const frame = extent(probe.habits.leastTaken, axis);
  const ways = new Map<number, number>();
  for (const slot of [-1, 1, -2, 2]) {
    const area = arrowSlot(probe.on(axis), slot);
    const other = probe.on(otherAxis(axis)).track;
    const room = gaps[slot < 0 ? 0 : 1] + frame;
    if (!area || room < (Math.abs(slot) - 0.4) * extent(area, axis)) continue;
    if (other && !isEmpty(intersection(area, other))) continue;
    await probe.scrollTo(probe.length(MIDDLE));
    await probe.point(area);
    const moved = await probe.click(axis);
    const isTrack = overlay && Math.abs(moved) > probe.on(axis).viewportLength / 2;
    ways.set(slot, isTrack ? 0 : Math.sign(moved));
  }
  // A square of bar at either end of the track is an arrow, even if it does nothing.
  const isSquare = gaps.every((gap) => Math.abs(gap - thickness) <= 1);
  const isPadded = probe.habits.axes[axis].padding > 0;
  if (isSquare && !overlay && !isPadded && thickness >= THINNEST_WITH_ARROWS) ways.set(0, 1);
  return ways;
}

/** An arrow points away from the track, unless it is the inner one of a pair. One arrow implies the other. */
async function probeArrows(probe: Probe): Promise<void> {
  const seen = new Map<Axis, Map<number, number>>();
  for (const axis of probe.axes) seen.set(axis, await clickSlots(probe, axis));
  const hasAny = [...seen.values()].some((ways) => [...ways.values()].some((way) => way !== 0));
  for (const [axis, ways] of seen) {
    const own = probe.habits.axes[axis];
    const { arrows } = own;
    for (const end of [-1, 1]) {
      // Two arrows at one end, and no room for one at the other, can only be a pair.
      const isPair = ways.has(-end)
        ? ways.get(end) === -end && ways.get(2 * end) === end
        : ways.get(end) && ways.get(2 * end);
      if (isPair) arrows.set(end, -end).set(2 * end, end);
      else if (ways.get(end)) arrows.set(end, end);
    }
    const hasRoom = (layoutOf(probe.state(), probe.size).gaps[axis] ?? [1]).some((gap) => gap > 0);
    for (const end of hasAny && (hasRoom || arrows.size > 0) ? [-1, 1] : [])
      if (ways.has(end) && ![...arrows.values()].includes(end)) arrows.set(end, end);
    // A bar with arrows is opaque. Beside one that takes room, it must take room too.
    if (arrows.size > 0 && probe.axes.length > 1)
      own.overlay &&= probe.habits.axes[otherAxis(axis)].overlay;
  }
}

async function probePan(probe: Probe): Promise<void> {
  await probe.open([probe.main]);
  await probe.scrollTo(probe.length(MIDDLE));
  const { offset } = probe.on();
  await probe.pull(await probe.point(probe.state().viewport), probe.main, probe.length(40));
  await probe.rest();
  probe.habits.pans = probe.on().offset < offset;
}

async function probeThumb(probe: Probe): Promise<void> {
  const { habits, main, link } = probe;
  await probe.open([main]);
  // The content must lie under the bar, for a press to be seen passing through.
  await probe.setContentLength(
    otherAxis(main),
    Math.floor(probe.on(otherAxis(main)).viewportLength) - habits.axes[otherAxis(main)].padding,
  );
  await probe.scrollTo(probe.length(MIDDLE));
  const before = probe.on();
  await probe.pull(await probe.point(before.thumb), main, probe.length(30));
  await probe.rest();
  const held = probe.on();
  const passesThrough = link.has('presses') && Boolean(probe.state().pressedAt);
  const atRelease = await probe.measure(main, { op: 'release', button: 'left' });
  if (held.gapBefore > before.gapBefore) {
    if (held.offset === before.offset && atRelease > 0) habits.thumb = 'defers';
    return;
  }
  const { overlay, arrows } = habits.axes[main];
  const isInert = habits.track === 'ignores' && arrows.size === 0;
  // Otherwise the pointer, which it declares, would do nothing at all with a bar that looks as if it could.
  if (
    isInert &&
    (habits.pans || (overlay && passesThrough) || (probe.isCells && link.has('presses')))
  )
    habits.thumb = 'indicates';
}

async function probeRepeats(probe: Probe): Promise<void> {
  const { habits, main } = probe;
  if (!probe.link.has('hold')) return;
  const repeats = async (aim: () => Promise<unknown>): Promise<boolean> => {
    const distances: number[] = [];
    for (const frames of [0, FRAMES_TO_REPEAT]) {
      await probe.scrollTo(0);
      await aim();
      distances.push(await probe.click(main, frames));
    }
    return (distances[1] ?? 0) > 1.5 * (distances[0] ?? 0);
  };
  await probe.open([main]);
  const [slot] = [...habits.axes[main].arrows].find(([, way]) => way > 0) ?? [];
  habits.repeats = {
    arrow: slot !== undefined && (await repeats(() => probe.point(arrowSlot(probe.on(), slot)))),
    track:
      habits.track === 'pages' && (await repeats(() => probe.point(probe.on().track, main, 0.85))),
  };
}

/** Presses just outside the viewport reach the content on both sides, and none does beyond the view. */
async function probePresses(probe: Probe, axis: Axis): Promise<void> {
  const own = probe.habits.axes[axis];
  const frame = extent(probe.habits.leastTaken, axis);
  if (!probe.link.has('presses') || (frame < 2 && own.padding === 0)) return;
  await probe.open([axis]);
  await probe.scrollTo(probe.length(MIDDLE));
  const { viewport } = probe.state();
  const [start, length] = [coordinate(viewport, axis), extent(viewport, axis)];
  const pressAt = async (along: number): Promise<number | undefined> => {
    const other = otherAxis(axis);
    const { contentOrigin = viewport } = probe.state();
    const across = Math.floor(coordinate(contentOrigin, other) + probe.length(20));
    const to = Math.floor(along);
    await probe.moveTo(axis === 'X' ? { x: to, y: across } : { x: across, y: to });
    await probe.click(axis);
    const { pressedAt } = probe.state();
    return pressedAt ? coordinate(pressedAt, axis) + start - to - probe.on(axis).offset : undefined;
  };
  if (own.padding > 0 && !probe.link.has('content')) {
    const shift = -((await pressAt(start + length / 2)) ?? 0);
    if (shift > 0 && shift <= own.padding) own.paddingBefore = shift;
  }
  const near = probe.isCells ? 1 : 3;
  if (frame < 2 * near) return;
  const reaches = async (along: number): Promise<boolean> => (await pressAt(along)) !== undefined;
  const onBothSides = (await reaches(start - near)) && (await reaches(start + length + near - 1));
  if (onBothSides && !(await reaches(start + length + frame + near))) own.bleed = frame;
}

/** It scrolls with time, under a pointer at rest, and the next click ends it. */
async function probeAutoscroll(probe: Probe): Promise<void> {
  const { main } = probe;
  await probe.open([main]);
  await probe.scrollTo(0);
  await probe.point(probe.state().viewport);
  for (const op of ['press', 'release'] as const) await probe.send({ op, button: 'middle' });
  await probe.point(probe.state().viewport, main, 0.7);
  const { offset } = probe.on();
  await probe.send({ op: 'tick', frames: 3 });
  if (probe.on().offset === offset) return;
  await probe.click(main);
  probe.habits.autoscrolls = (await probe.measure(main, { op: 'tick', frames: 3 })) === 0;
}

/** Pixels. A press this far from a part is no longer meant for it. */
const MOST_REACH = 8;

/** A track with no arrows takes a press just beyond both its ends, and none further out. */
async function probeReach(probe: Probe): Promise<void> {
  const { main, habits } = probe;
  if (probe.isCells || habits.axes[main].arrows.size > 0) return;
  const takes = async (way: number, beyond: number): Promise<boolean> => {
    await probe.open([main]);
    await probe.scrollTo(900);
    const { track, trackLength } = probe.on();
    await probe.point(track, main, way < 0 ? -beyond / trackLength : 1 + beyond / trackLength);
    return (await probe.click()) * way > 0;
  };
  if ((await takes(-1, 3)) && (await takes(1, 3)) && !(await takes(1, MOST_REACH + 1)))
    habits.reach = MOST_REACH;
}

export const pointerProbes = {
  whole: [probeTrack, probeArrows, probePan, probeThumb, probeRepeats, probeAutoscroll, probeReach],
  onAxis: [probePresses],
};
