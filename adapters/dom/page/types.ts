// The functions of this folder run in the page. They share nothing but `window.scrollproof`.
import type { Clock } from '../../../harness/browser/inPage/Clock.js';
import type { Frames } from '../../../harness/browser/inPage/Frames.js';
import type { Patience } from '../../../harness/browser/Patience.js';
import type { Axis, BarPolicy, Pair, Rectangle, State } from '../protocol.js';

export interface BarSelectors {
  readonly track: string;
  readonly thumb: string;
}

/** How a subject's view is made of elements. */
export interface Parts {
  readonly scroller: Element;
  /** Selectors under `root`. An axis without them has the browser's own bar. */
  readonly bars: Partial<Record<Axis, BarSelectors>>;
  readonly root: ParentNode;
  /** The first of these that can take the focus gets it before a key. */
  readonly focus: readonly (Element | null)[];
  afterResize?(): unknown;
  /** Gives the reason if the library cannot say it. */
  setBarPolicy?(horizontal: BarPolicy, vertical: BarPolicy): string | null;
  /** Subscribes in the library's own way. Without it, `scroll` events are counted. */
  listen?(listener: () => void): void;
}

export interface View {
  readonly host: HTMLElement;
  content: HTMLElement;
  rows: Element[];
  parts?: Parts;
  pressedAt: Pair | null;
  changes: number;
}

/** Where the browser draws a bar of its own, arrows and all. */
export interface Gutter {
  readonly area: Rectangle;
  /** Whether an outer view cuts some of it off. */
  readonly isClipped: boolean;
}

/** All that the DOM tells of a view. */
export interface Reading {
  readonly state: State;
  readonly gutters: Partial<Record<Axis, Gutter>>;
}

export interface Shared {
  readonly views: Map<string, View>;
  readonly clock: Clock;
  readonly frames: Frames;
  /** Only where it is watched, until the document is renewed. */
  isScrolling?: boolean;
  /** Gives each view as it is then, by its name. */
  settle(patience: Patience): Promise<Record<string, Reading>>;
  guardInput(): void;
  fixSize(element: HTMLElement, width?: number, height?: number): void;

  view(name: string): View & { parts: Parts };
  read(name: string): Reading;
}

declare global {
  interface Window {
    scrollproof: Shared;
  }
}
