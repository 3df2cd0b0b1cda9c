/** What the script in the page (`inPage/agent/`) offers. Only JSON passes between the two. */

import type { Axis, Box, Pair } from './geometry.js';
import type { Patience } from './Patience.js';

export const AGENT_KEY = 'scrollproof.agent';

/** What can be left out of a check. */
export const MEANS = ['wheel', 'keys', 'pointer', 'resize', 'content', 'window'] as const;

export type Means = (typeof MEANS)[number];

/** Boxes are in the area's own pixels: the window's, divided by its `scale`. */
export interface Bar {
  readonly track: Box;
  readonly thumb: Box | null;
}

/** A view's state, as the protocol has it. */
export interface State {
  readonly offset: Pair;
  readonly maxOffset: Pair;
  readonly viewport: Box;
  readonly horizontal: Bar | null;
  readonly vertical: Bar | null;
  readonly size: Pair;
  readonly contentSize: Pair;
  readonly clear?: Box;
  readonly ink?: Box;
  readonly sight?: Box;
  readonly snaps?: boolean;
  readonly pushed?: number;
  readonly faded?: boolean;
  readonly reacted?: boolean;
  readonly blank?: boolean;
}

export interface Glance {
  readonly state: State;
  /** The room of each of the browser's own bars that is whole in sight. */
  readonly gutters: Partial<Record<Axis, Box>>;
}

/** The rest of a list's state, as the protocol has it. */
export interface PageRow {
  readonly key: number;
  readonly rectangle: Box;
  readonly number?: number;
  readonly placeholder?: boolean;
  readonly pinned?: boolean;
}

export interface StickyHeader {
  readonly rectangle: Box;
  readonly section: Box;
  readonly covered: boolean;
}

export interface ListReading {
  readonly rows: readonly PageRow[];
  readonly mounted: number;
  readonly span: Box;
  readonly headers: readonly StickyHeader[];
  readonly way: readonly { offset: number; maxOffset: number; rows: readonly PageRow[] }[];
}

export interface PageFault {
  readonly name: string;
  readonly message: string;
  /** It was thrown in answer to input or to a scroll, at once or by a timer that was set then. */
  readonly isReaction: boolean;
}

export interface Reading extends Glance {
  /** It went on changing. */
  readonly restless: boolean;
  /** While rows are watched. */
  readonly list?: ListReading;
  readonly windowScroll: Pair;
  /** The first that the page has not caught since the reading before. */
  readonly error: PageFault | null;
}

/** An area that fills this much of the window is too large to go unjudged. */
export const LARGE_SHARE = 1 / 4;

/** An element that may be a scrolling area. */
export interface Candidate {
  readonly selector: string;
  /** By its overflow, so that the browser scrolls it. Any other has to show that it takes the wheel. */
  readonly isNative: boolean;
  /** The square pixels of it that show. */
  readonly room: number;
  /** It is small, and one too many of those that would have to be tried. */
  readonly isPastLimit?: boolean;
  /** It came only when the page had been scrolled. */
  readonly isLazy?: boolean;
}

/** What has been learned of an area, in a form that finds it again in a page that has loaded anew. */
export interface Parts {
  readonly axes: readonly Axis[];
  readonly scroller: ScrollerParts;
  readonly bars: readonly BarParts[];
  readonly host: string;
  /** What lies over it, and hands the wheel on. */
  readonly layers: readonly string[];
  readonly onlyOverBar: boolean;
  readonly snaps: boolean;
  readonly isGrid: boolean;
  readonly rows: { readonly numbering: string | null; readonly isNumbered: boolean } | null;
  /** How it is told that the page has filled it. */
  readonly filled: { readonly range: Pair; readonly hasText: boolean };
}

export interface ScrollerParts {
  readonly countsBack: readonly Axis[];
  readonly moved: string | null;
  /** The thumbs of content that is painted in place. */
  readonly telling: readonly (readonly [Axis, string])[];
  readonly limits: Record<Axis, { start: number; extra: number; stretches: boolean }>;
}

export interface BarParts {
  readonly axis: Axis;
  readonly anchor: string;
  readonly path: readonly string[];
}

/** Where a load has ended. */
export interface Arrival {
  readonly href: string;
  readonly asksForPassword: boolean;
  /** The selector of a development server's. */
  readonly errorOverlay: string | null;
}

export interface VisitOptions {
  readonly hurries: boolean;
  /** The page is someone else's, who goes on using it. */
  readonly isBorrowed?: boolean;
  /** The page's timers and transitions run by the real clock. */
  readonly isReal?: boolean;
  /** The page is not scrolled to bring the area into sight. */
  readonly isInPlace?: boolean;
  readonly parts?: Parts;
}

export interface Chosen {
  readonly axes: readonly Axis[];
  /** Those on which a script may scroll it. */
  readonly hidden: readonly Axis[];
  readonly scale: Pair;
  readonly isWindow: boolean;
  readonly isMirrored: boolean;
  /** Its offset is that of an empty scroller beside it, which serves as its bar. */
  readonly hasBarApart: boolean;
}

export interface Mark {
  readonly box: Box;
  readonly label: string;
  readonly isFault: boolean;
}

/** A string is the reason why something cannot be done. */
export type Refusal = string | null;

export interface Agent {
  /** Waits until the page has stopped building itself. */
  waitForCalm(): Promise<void>;
  describeArrival(): Arrival;
  /** Whether it says that it is loading, or has put work off since its load. */
  isBusy(): boolean;
  /** `null` for what is no selector. */
  isThere(selector: string): boolean | null;
  /** Scrolls through the page and back, if it scrolls. */
  stroll(): Promise<boolean>;
  /** Tells a page that is slow from one that hangs. */
  framesPlayed(): number;
  findCandidates(select: readonly string[], ignore: readonly string[]): Candidate[] | string;
  /** From now on the page's timers wait for `settle` and `tick`, and no click reaches a control. */
  choose(selector: string, options: VisitOptions): Chosen | string;
  parts(): Parts;
  /** Whether the area is there, and filled as it was. */
  isFilled(selector: string, parts: Parts): boolean;
  /** Leaves the page as it was before `choose`; with `stays`, at the offsets that it has now. */
  leave(stays?: boolean): Promise<void>;
  bringIntoSight(): void;
  /** Moves the area by scrolling the page around it, until `bringIntoSight`. */
  shift(dx: number, dy: number): Refusal;
  /** Undoes what a scenario has changed. Says whether any size had been. */
  putBack(): boolean;
  /** The ink is wanted where an end may have been reached. */
  settle(patience: Patience, withInk?: boolean): Promise<Reading>;
  tick(ms: number, patience: Patience): Promise<Reading>;

  /** Where the wheel may reach the area through something that lies over it. */
  coveredPoints(): Pair[];
  /** The wheel was seen to reach the area from that point. */
  notePassing(at: Pair): void;
  /** For each element, something that differs once its content has moved along the axis. */
  placesOf(selectors: readonly string[], axis: Axis): string[];
  /** A script takes it to places of its own choosing. */
  noteSnapping(): void;
  /** Whether it shows the cells of a grid, up to its far side. */
  findGrid(): boolean;
  /** Notes where everything near the area is, for the two requests after it. */
  notePlaces(): void;
  /** Whether the content has moved along the axis since, and how: `apart` if not as on the axis found before. */
  findContent(axis: Axis, isApart: boolean): 'offset' | 'transform' | 'apart' | null;
  /** Whether a thumb has moved since, which from now on stands for content that does not. */
  followThumb(axis: Axis): boolean;
  /** Names the thumb that has moved since; or, with `orShape`, one that only looks like a thumb. */
  findThumb(axis: Axis, orShape: boolean, given: readonly string[]): string | null;
  dropThumb(axis: Axis): void;
  /** Content that moves by transform has gone as far as it will that way; or its end is out of the wheel's reach. */
  noteLimit(axis: Axis, end: 'start' | 'end' | 'no end'): void;
  /** Which box sets its size. */
  findHost(): 'itself' | 'around' | null;
  /** Whether the content is like the rows of a list. */
  findRows(): 'rows' | 'paragraphs' | null;
  /** While this is on, each reading has the rows, and every frame that led to it. */
  watchRows(isOn: boolean): void;
  reachOfRows(): number;
  /** The numbers in the rows are not their indexes. */
  dropRowNumbers(): void;
  isThumbInert(axis: Axis): boolean;

  dye(how: 'custom' | 'standard' | null): void;
  scrollTo(x: number, y: number, patience: Patience): Promise<Reading>;
  setSize(width: number, height: number): Promise<Refusal>;
  setContentSize(width: number, height: number): Promise<Refusal>;
  /** Whether the page has said how to tell it of a new size. */
  hasHook(): boolean;
  focus(): Refusal;
  mayUse(input: 'press' | 'release' | 'wheel', at: Pair): Refusal;
  /** The middle of what shows of an element, if a pointer there would hit it. */
  pointOf(selector: string): Pair | null;
  /** Takes the dye off and outlines these parts, for a picture; `null` ends that. Gives the part of the window to take. */
  pose(marks: readonly Mark[] | null): Box;
}
