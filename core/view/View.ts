import type { Dimension, Point, Rectangle } from '../shapes.js';

/** Content is taken to be rows of this height, for hover. */
export const ROW_HEIGHT = 20;

/** Where a nested view sits in its parent's content. */
export const NESTED_AT: Point = { x: 10, y: 10 };

/** Where the reference puts a view on the screen; not at 0, which would hide mixed-up coordinates. */
export const VIEW_AT: Point = { x: 20, y: 20 };

export const BAR_POLICIES = ['never', 'always', 'asNeeded'] as const;

export type BarPolicy = (typeof BAR_POLICIES)[number];

export const ALIGNMENTS = ['start', 'center', 'end', 'nearest'] as const;

export type Alignment = (typeof ALIGNMENTS)[number];

export interface BarState {
  /** The stretch that the thumb travels in, without arrows. */
  readonly track: Rectangle;
  readonly thumb: Rectangle | null;
}

/** All rectangles are on the screen. The optional fields each belong to a capability. */
export interface ViewState {
  readonly offset: Point;
  readonly maxOffset: Point;
  readonly viewport: Rectangle;
  readonly horizontal: BarState | null;
  readonly vertical: BarState | null;
  /** Read only after `setContentAspect`, when the library decides the size. */
  readonly contentSize?: Dimension;
  readonly contentOrigin?: Point;
  readonly pressedAt?: Point | null;
  readonly hoveredRow?: number | null;
  readonly changes?: number;
  readonly progress?: Point;
  /** These are of a view that is taken as it is found, which also gives its `contentSize`. */
  readonly size?: Dimension;
  /** Where the wheel reaches this view, and nothing inside it. */
  readonly clear?: Rectangle;
  /** The bounds of its text and pictures, and the part of the viewport that nothing clips for good. */
  readonly ink?: Rectangle;
  readonly sight?: Rectangle;
  readonly snaps?: boolean;
  /** How far this request has scrolled what is around it. */
  readonly pushed?: number;
  /** A thumb is there, and has faded out. */
  readonly faded?: boolean;
  /** The page has changed something else in answer to this input. */
  readonly reacted?: boolean;
  /** Of a grid: whether the far part of its viewport shows nothing. */
  readonly blank?: boolean;
}

/** The neutral profile: what any scroll view or pair of bars can offer. */
export interface View {
  setSize(width: number, height: number): void;
  setContentSize(width: number, height: number): void;
  setContentAspect?(ratio: number): void;
  scrollTo(x: number, y: number): void;
  scrollBy?(dx: number, dy: number): void;
  scrollToEnd?(axis: 'horizontal' | 'vertical'): void;
  followEnd?(): void;
  setPinned?(header: number, footer: number): void;
  setBarPolicy?(horizontal: BarPolicy, vertical: BarPolicy): void;
  replaceContent?(width: number, height: number): void;
  translate?(dx: number, dy: number): void;
  setVisible?(visible: boolean): void;
  setEnabled?(enabled: boolean): void;
  reveal?(x: number, y: number, width: number, height: number, align: Alignment): void;
  focus?(x: number, y: number, width: number, height: number): void;
  getState(): ViewState;
}
