import { lengthOf, startOf } from '../../browser/boxes.js';
import type { Axis, Pair } from '../../browser/geometry.js';
import { Refused } from '../../browser/Tab.js';
import type { Controls } from './Controls.js';
import type { Go } from './goToShare.js';
import { NativeBar } from './NativeBar.js';
import type { Dye } from './NativeBar.js';
import type { SurveyOptions } from './Survey.js';

/** How long a page may take to follow by a timer that began before we came. */
export const LONGEST_LAG_MS = 350;
/** Pixels. A toolkit may wait for 10 before it starts a drag. */
const LEAST_DRAG = 20;
/** Pixels by which an indicator may miss its share of the track, for margins at the ends. */
const TRACK_MARGINS = 8;

export interface FoundThumb {
  readonly selector: string;
  readonly takesDrags: boolean;
}

/** A thin box that travels as the area scrolls is a thumb if dragging it scrolls, or if it shows the offset truly. */
export async function findThumb(
  controls: Controls,
  axis: Axis,
  go: Go,
  options: SurveyOptions,
): Promise<FoundThumb | undefined> {
  const { tab } = controls;
  const given = options.thumb ?? [];
  const hasGutter = axis in controls.reading.gutters;
  if (hasGutter && given.length === 0) return undefined;
  const look = (orShape: boolean): Promise<string | null> =>
    tab.ask('findThumb', axis, orShape, given);
  // A bar that mounts on a scroll must be there for the first look.
  await go(axis, 0.02);
  await go(axis, 0);
  await tab.ask('notePlaces');
  await go(axis, 0.8);
  let selector = await look(false);
  if (!selector && !hasGutter) {
    await controls.settle({ realMs: LONGEST_LAG_MS });
    selector = await look(false);
    if (selector) controls.lagMs.scroll = LONGEST_LAG_MS;
    await go(axis, 0);
    selector ??= await look(true);
  }
  await controls.settle();
  if (!selector) return undefined;
  await go(axis, 0.5);
  const isTrue = showsOffset(controls, axis);
  const mayPress = !options.without?.includes('pointer');
  const takesDrags = mayPress && (await dragScrolls(controls, axis));
  if (takesDrags || isTrue || given.length > 0 || !mayPress) return { selector, takesDrags };
  controls.lagMs.scroll = 0;
  await tab.ask('dropThumb', axis);
  await controls.settle();
  return undefined;
}

function showsOffset(controls: Controls, axis: Axis): boolean {
  const { offset, max } = controls.on(axis);
  const { thumb, track } = controls.reading.state[axis] ?? {};
  if (!thumb || !track || offset <= 0) return false;
  const free = lengthOf(track, axis) - lengthOf(thumb, axis);
  return (
    Math.abs(startOf(thumb, axis) - startOf(track, axis) - (free * offset) / max) <= TRACK_MARGINS
  );
}

async function dragScrolls(controls: Controls, axis: Axis): Promise<boolean> {
  const { thumb, track } = controls.reading.state[axis] ?? {};
  if (!thumb || !track) return false;
  const from: Pair = [Math.floor(thumb[0] + thumb[2] / 2), Math.floor(thumb[1] + thumb[3] / 2)];
  const by = Math.max(LEAST_DRAG, Math.round((lengthOf(track, axis) - lengthOf(thumb, axis)) / 4));
  const { offset } = controls.on(axis);
  let hasScrolled = false;
  try {
    await controls.move(from);
    await controls.button('left', true);
    await controls.move(axis === 'vertical' ? [from[0], from[1] + by] : [from[0] + by, from[1]]);
    hasScrolled = controls.on(axis).offset !== offset;
    await controls.button('left', false);
    hasScrolled ||= controls.on(axis).offset !== offset;
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
  }
  await controls.releaseAll();
  await controls.hover();
  return hasScrolled;
}

/** With `onlyBlank`, a bar is read only if its styles have left it without a thumb. */
export async function findNativeBars(
  controls: Controls,
  axes: readonly Axis[],
  go: Go,
  onlyBlank: boolean,
): Promise<{ bars: Map<Axis, NativeBar>; dye: Dye }> {
  const measure = async (how: 'ifBlank' | 'measure'): Promise<[Axis, NativeBar][]> => {
    const bars: [Axis, NativeBar][] = [];
    for (const axis of axes) {
      const bar = await NativeBar[how](controls, axis, (share) => go(axis, share));
      if (bar) bars.push([axis, bar]);
    }
    return bars;
  };
  const dye = async (how: Dye): Promise<void> => {
    await controls.tab.ask('dye', how);
    await controls.settle();
  };
  const { scale, isMirrored } = controls.chosen;
  const none = { bars: new Map<Axis, NativeBar>(), dye: null };
  if (axes.length === 0 || isMirrored || scale.some((each) => each !== 1)) return none;
  const blank = await measure('ifBlank');
  if (onlyBlank && blank.length === 0) return none;
  const before = String(controls.reading.state.viewport);
  for (const how of onlyBlank ? (['custom'] as const) : (['custom', 'standard'] as const)) {
    await dye(how);
    const dyed = String(controls.reading.state.viewport) === before ? await measure('measure') : [];
    // A bar that takes no dye is not blank for its styles: something lies over it.
    const styled =
      how === 'custom' ? blank.filter(([axis]) => dyed.some(([each]) => each === axis)) : [];
    const bars = new Map(onlyBlank ? styled : [...dyed, ...styled]);
    if (bars.size > 0) return { bars, dye: how };
  }
  await dye(null);
  return none;
}
