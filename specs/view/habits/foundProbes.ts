import { extent, intersection, otherAxis } from '../../../core/shapes.js';
import type { Axis } from '../../../core/shapes.js';
import { arrowSlot, trackAfter } from '../AxisReading.js';
import { PAGES } from './Habits.js';
import { FRAMES_TO_REPEAT } from './pointerProbes.js';
import type { Probe } from './Probe.js';
import { probeKeys } from './wheelAndKeyProbes.js';

/** Pixels. The page's margins may lie in what is read as the track. */
const MOST_TRACK_INSET = 24;

async function go(probe: Probe, axis: Axis, share: number): Promise<number> {
  const { viewport, clear = viewport } = probe.state();
  const to = Math.round(share * probe.on(axis).maxOffset);
  await probe.point(clear);
  if (!probe.link.has('wheel-only'))
    await probe.call('scrollTo', ...(axis === 'X' ? [to, 0] : [0, to]));
  else
    for (const notches of share === 1 ? [400] : [-400, 3 * share])
      await probe.send({ op: 'wheel', notches: Math.ceil(notches), shift: axis === 'X' });
  return to;
}

async function probeShape(probe: Probe, axis: Axis): Promise<void> {
  const own = probe.habits.axes[axis];
  await probe.open();
  const fresh = probe.on(axis);
  // Whether a page shows a bar, and when, is its own affair; so is a log that keeps to its end.
  Object.assign(own, {
    hasBar: false,
    followsEnd: true,
    startsAtEnd: fresh.offset > 0 && fresh.offset >= fresh.maxOffset,
  });
  let snaps = false;
  const gaps: number[] = [];
  for (const share of [0.37, 0.61, 0, 1]) {
    const asked = await go(probe, axis, share);
    const { offset, track, thumb, gapBefore, gapAfter } = probe.on(axis);
    snaps ||= Math.abs(offset - asked) > 1.5 && !probe.link.has('wheel-only');
    if (thumb && share % 1 === 0) gaps.push(share === 0 ? gapBefore : gapAfter);
    if (!track) continue;
    own.thickness = extent(track, otherAxis(axis));
    own.overlay = extent(intersection(track, probe.state().viewport), otherAxis(axis)) >= 1;
  }
  if (snaps || probe.state().snaps) Object.assign(own, { snaps: true, grid: PAGES });
  const [start = 0, end = 0] = own.snaps ? [] : gaps;
  if (Math.abs(start - end) < 1 && start >= 0.5 && start <= MOST_TRACK_INSET)
    own.trackInset = Math.min(start, end);
}

async function probeWheel(probe: Probe): Promise<void> {
  if (!probe.link.has('wheel')) return;
  await probe.open();
  const turn = async (axis: Axis): Promise<number> => {
    await go(probe, axis, 0);
    return probe.measure(axis, { op: 'wheel', notches: 1, shift: axis === 'X' });
  };
  const notch = await turn(probe.main);
  // The browser turns a sideways swipe into scrolling. A script need not.
  const isSideways =
    probe.axes.includes('X') && (probe.main === 'X' ? notch : await turn('X')) !== 0;
  probe.habits.wheel = {
    notch,
    withShift: isSideways ? 'X' : null,
    accelerates: false,
    anywhere: false,
  };
}

async function probeTrack(probe: Probe): Promise<void> {
  const { habits, main } = probe;
  await probe.open();
  const clickFor = async (frames: number): Promise<{ moved: number; isReached: boolean }> => {
    await go(probe, main, 0);
    const { x, y } = await probe.point(trackAfter(probe.on()), main, 0.85);
    const moved = await probe.click(main, frames);
    const { thumb, thumbLength } = probe.on();
    const ahead = thumb ? (main === 'X' ? x - thumb.x : y - thumb.y) - thumbLength : 0;
    return { moved, isReached: ahead <= 2 };
  };
  const { moved, isReached } = await clickFor(0);
  // In a short range, a page and a jump look alike.
  if (isReached && moved <= probe.on().viewportLength) return;
  habits.track = moved === 0 ? 'ignores' : isReached ? 'jumps' : 'pages';
  if (
    habits.track === 'pages' &&
    probe.link.has('hold') &&
    (await clickFor(FRAMES_TO_REPEAT)).moved > moved
  )
    habits.repeats = { arrow: false, track: true };
}

async function probeArrows(probe: Probe, axis: Axis): Promise<void> {
  await probe.open();
  const ways: number[] = [];
  for (const slot of [-1, 1]) {
    await go(probe, axis, 0.5);
    await probe.point(arrowSlot(probe.on(axis), slot));
    const moved = await probe.click(axis);
    ways.push(Math.abs(moved) > probe.on(axis).viewportLength / 2 ? 0 : moved);
  }
  if (ways.some((way) => way !== 0) && !probe.habits.axes[axis].trackInset)
    probe.habits.axes[axis].arrows.set(-1, -1).set(1, 1);
}

async function probeDeferral(probe: Probe): Promise<void> {
  await probe.open();
  await go(probe, probe.main, 0);
  const before = probe.on();
  await probe.pull(await probe.point(before.thumb), probe.main, 30);
  const isWaiting = probe.on().gapBefore > before.gapBefore && probe.on().offset === before.offset;
  if ((await probe.measure(probe.main, { op: 'release', button: 'left' })) > 0 && isWaiting)
    probe.habits.thumb = 'defers';
}

/** A view that is taken as it is found has one size and one content to learn from. */
export function foundProbes({ axes, link }: Probe): ((probe: Probe) => Promise<void>)[] {
  const onEachAxis = (each: typeof probeShape): ((probe: Probe) => Promise<void>)[] =>
    axes.map((axis) => (probe) => each(probe, axis));
  return [
    ...onEachAxis(probeShape),
    probeKeys,
    probeWheel,
    ...(link.has('pointer') ? [probeTrack, ...onEachAxis(probeArrows), probeDeferral] : []),
  ];
}
