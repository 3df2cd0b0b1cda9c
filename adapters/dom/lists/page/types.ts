import type { Align, ListCall, NewArgs, Options, Rows } from '../protocol.js';

export interface Row {
  readonly key: number;
  readonly height: number;
  readonly isHeader: boolean;
}

/** What an application knows of a change that it has made to its rows. */
export interface Change {
  /** How many rows came before the first one; negative if rows went from there. */
  readonly atStart?: number;
  readonly moved?: Row;
  readonly resized?: Row;
}

export interface Setup<Place> {
  readonly host: HTMLElement;
  readonly rows: readonly Row[];
  readonly options: Options;
  /** What `savePlace` gave, if the list is made anew from it. */
  readonly place: Place | undefined;
}

/** A library's list in its host, whose first child is the element that scrolls. */
export interface List<Place = unknown> {
  show(rows: readonly Row[], change: Change): void;
  scrollToEnd(axis: string): void;
  reveal(index: number, align: Align): void;
  /** The reason, if this list cannot reveal a row. */
  readonly cannotReveal?: string | undefined;
  savePlace?(): Place;
  unmount(): void;
}

export interface Library<Place = unknown> {
  /** Those that not every list in a browser has. */
  readonly capabilities: readonly string[];
  /** The reason, if the library has no way to say such a list. */
  refuse?(rows: readonly Row[], options: Options): string | null;
  mount(setup: Setup<Place>): List<Place>;
}

/** The application around the list. A string that it returns says why a request is unsupported. */
export interface Application {
  readonly capabilities: readonly string[];
  create(...args: NewArgs): string | null;
  call(call: ListCall): string | null;
  readRows(): Rows;
  forgetPress(): void;
  clear(): void;
}

export interface Frames {
  /** Runs what the page has put off until after its last frame. */
  runTasks(): Promise<void>;
  /** Gives the page one frame. */
  next(): Promise<void>;
  /** Lets time pass in those steps, with a frame after each. It is asleep if only a request can wake it. */
  pass(steps: readonly number[]): Promise<{ hasDrawn: boolean; isAsleep: boolean }>;
  /** Drops all that the page has put off. */
  clear(): void;
}

declare global {
  interface Window {
    application: Application;
    heldFrames: Frames;
  }
}
