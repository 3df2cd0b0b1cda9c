import type { ListOptions } from '../../../core/list/List.js';
import type { Point } from '../../../core/shapes.js';
import type { Action, Place } from '../../view/watch/Moment.js';
import type { ListHabits } from '../habits/ListHabits.js';
import type { ListCapability } from '../kinds.js';
import type { RowEdit, Rows } from '../Rows.js';
import type { Frame } from './Frame.js';

/** What is known of this list from earlier requests. */
export interface ListMemory {
  /** The latest frames at rest, the newest last. */
  readonly rests: Frame[];
  /** The ticks since anything else happened. */
  waited: number;
  /** The keys that have been mounted, since they last changed. */
  readonly seen: Set<number>;
  /** Every row so far has been as high as the estimate, so there was nothing to measure. */
  wasEven: boolean;
  wasSaved: boolean;
  /** The rest are the laws' own. Each set of mounted rows since the last input: */
  mountings: string[];
  /** Tries in a row to go all the way, toward the end if positive. */
  tries: number;
  /** What came of the latest move of a held thumb. */
  thumbMove: 'changed the range' | 'was dropped' | undefined;
  saved: Frame | undefined;
  /** At the finger's latest request. */
  fingerY: number;
  touchedRows: Rows | undefined;
  /** How far each input has scrolled while nothing was measured. */
  readonly strides: Map<string, number>;
}

/** One list after one request. */
export interface ListMoment {
  readonly action: Action;
  /** For a call on this list; or `new`. */
  readonly method: string | null;
  readonly edit: RowEdit | undefined;
  /** Absent for a new list, and for one that was hidden. */
  readonly before: Frame | undefined;
  /** As the subject answered, and then after each frame. `now` is the last of them. */
  readonly frames: readonly Frame[];
  readonly now: Frame;
  /** How many of them came before any tick. */
  readonly framesAtOnce: number;
  /** Time has passed until nothing moved. Under a finger or a held arrow it cannot. */
  readonly isAtRest: boolean;
  readonly wasAtRest: boolean;
  readonly isRestless: boolean;
  /** A button or a finger is down. */
  readonly isBusy: boolean;
  readonly pointer: Point | null;
  /** Where the left button went down, up to and with its release. */
  readonly grip: Place | null;
  readonly options: Partial<ListOptions>;
  readonly habits: ListHabits;
  readonly has: (capability: ListCapability) => boolean;
  /** For a row's edge: the subject's tolerance, and a little for rounding. */
  readonly slack: number;
  /** So many pixels, in the subject's unit. */
  readonly length: (pixels: number) => number;
  readonly memory: ListMemory;
}

const MOST_RESTS = 40;

export function newMemory(): ListMemory {
  return {
    rests: [],
    waited: 0,
    seen: new Set(),
    wasEven: true,
    wasSaved: false,
    mountings: [],
    tries: 0,
    thumbMove: undefined,
    saved: undefined,
    fingerY: 0,
    touchedRows: undefined,
    strides: new Map(),
  };
}

/** Nothing in it is, or ever was, left to estimate. */
export function isEven({ now: { rows }, options, memory }: ListMoment): boolean {
  return (
    memory.wasEven &&
    rows !== undefined &&
    rows.heights().every((height) => height === options.estimate)
  );
}

/** Once the laws have been asked. */
export function remember(moment: ListMoment): void {
  const { action, method, edit, now, memory } = moment;
  if (moment.isAtRest && memory.rests.push(now) > MOST_RESTS) memory.rests.splice(1, 1);
  memory.waited = action.op === 'tick' ? memory.waited + 1 : 0;
  if (edit || method === 'restorePlace' || method === 'setSize') memory.seen.clear();
  for (const { key, placeholder } of now.flow) if (!placeholder && key >= 0) memory.seen.add(key);
  memory.wasEven = isEven(moment);
  memory.wasSaved ||= method === 'savePlace';
}
