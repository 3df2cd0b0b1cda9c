import type { Axis, Dimension } from '../../../core/shapes.js';

/** In place of a grid's spacing, where that is the viewport's length. */
export const PAGES = Infinity;

/**
 * What a subject consistently does on one axis. Each habit has bounds, which its probe keeps, and
 * names a toolkit that has it on purpose.
 */
export interface AxisHabits {
  /** The offset counts from the right or the bottom (Qt in RTL, Flutter's `reverse`). */
  mirrored: boolean;
  /** A new view shows the right or the bottom (a page in RTL, a terminal). */
  startsAtEnd: boolean;
  /** At the end it stays there as the content grows (Textual's `anchor`). */
  followsEnd: boolean;
  /** It keeps its share of the range through a resize (ModularGui). */
  keepsFraction: boolean;
  /** Offsets are multiples of this, or it is 0 (Tk's listbox). */
  grid: number;
  /** The same for where input ends (UIScrollView's paging). */
  inputGrid: number;
  /** It comes to rest only at points of its own, which may leave out the ends (CSS scroll snapping). */
  snaps: boolean;
  /** Room that scrolls with the content: in all, and before it (CSS padding). */
  padding: number;
  paddingBefore: number;
  /** How far beyond the viewport the content shows and takes presses (Android's `clipToPadding`). */
  bleed: number;
  /** False where it never shows one (bubbles' viewport). */
  hasBar: boolean;
  /** The bar lies over the content (macOS). */
  overlay: boolean;
  thickness: number;
  /** The thumb keeps this far from both ends of its track (Radix as shadcn styles it). */
  trackInset: number;
  smallestThumb: number | undefined;
  /** The thumb missed that end in every ordinary view. This excuses nothing: it makes a small miss count. */
  alwaysMisses: { readonly start: boolean; readonly end: boolean };
  /** What it shows around a thing that it reveals (Qt's `ensureVisible`, CSS `scroll-padding`). */
  revealMargin: number;
  /** The way in which each arrow must scroll, by its slot; both may be at one end (Mac OS X). */
  arrows: Map<number, number>;
}

/** How a new view is laid out, with some bars shown. */
export interface Layout {
  /** What borders, headers and bars take from the view's size. */
  readonly taken: Dimension;
  /** From the viewport's start to the track's, and from the track's end to the viewport's. */
  readonly gaps: Partial<Record<Axis, readonly [number, number]>>;
}

/** What is `undefined` could not be probed, and no law leans on it. */
export interface Habits {
  readonly axes: Record<Axis, AxisHabits>;
  /** By `layoutKey`. */
  readonly layouts: Map<number, Layout>;
  /** The least and the most that any of them takes. */
  leastTaken: Dimension;
  mostTaken: Dimension;
  /** The bars stand outside the view's size, and keys go to one of them. */
  bareBars: boolean;
  /** The still frames after which it has come to rest; 0 if it never moves on (Flutter, egui). */
  framesToRest: number;
  /** It can be pulled past an end, and comes back (iOS). */
  elastic: boolean;
  /** It may scroll only at the release (Qt without tracking), or be a mere indicator (Android). */
  thumb: 'scrolls' | 'defers' | 'indicates';
  track: 'pages' | 'jumps' | 'ignores' | undefined;
  /** What repeats while it is held. */
  repeats: { readonly arrow: boolean; readonly track: boolean } | undefined;
  /** The content can be dragged (QML's Flickable). */
  pans: boolean | undefined;
  /** A middle click sets it scrolling until the next click (Firefox). */
  autoscrolls: boolean;
  /** Listeners hear of what a program does too, and not only of input. */
  tellsOfCalls: boolean;
  /** A press this far beside a part still takes it (egui's `interact_radius`). */
  reach: number;
  /** The axis that each key scrolls. A dead key is left out. */
  keys: Map<string, Axis> | undefined;
  wheel:
    | {
        readonly notch: number;
        readonly withShift: Axis | null;
        /** Turns in quick succession go further (macOS). */
        readonly accelerates: boolean;
        /** It does not know where the pointer is (bubbles' viewport). */
        readonly anywhere: boolean;
      }
    | undefined;
}

function plainAxis(): AxisHabits {
  return {
    mirrored: false,
    startsAtEnd: false,
    followsEnd: false,
    keepsFraction: false,
    grid: 0,
    inputGrid: 0,
    snaps: false,
    padding: 0,
    paddingBefore: 0,
    bleed: 0,
    hasBar: true,
    overlay: false,
    thickness: 0,
    trackInset: 0,
    smallestThumb: undefined,
    alwaysMisses: { start: false, end: false },
    revealMargin: 0,
    arrows: new Map(),
  };
}

export function plainHabits(): Habits {
  return {
    axes: { X: plainAxis(), Y: plainAxis() },
    layouts: new Map(),
    leastTaken: { width: 0, height: 0 },
    mostTaken: { width: 0, height: 0 },
    bareBars: false,
    framesToRest: 0,
    elastic: false,
    thumb: 'scrolls',
    track: undefined,
    repeats: undefined,
    pans: undefined,
    autoscrolls: false,
    tellsOfCalls: false,
    reach: 0,
    keys: undefined,
    wheel: undefined,
  };
}
