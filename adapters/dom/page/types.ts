// The functions of this folder run in the page. They share nothing but `window.scrollproof`.
import type { Axis, Pair, Rectangle, State } from '../protocol.js';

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
  /** Subscribes in the library's own way. Without it, `scroll` events are counted. */
  listen?(listener: () => void): void;
}

export interface View {
  readonly host: HTMLElement;
  readonly content: HTMLElement;
  readonly rows: Element[];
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
  /** The delay of each timer that has yet to fire. An animation frame's is 0. */
  readonly pending: Map<string, number>;
  nextFrame(): Promise<void>;
  view(name: string): View & { parts: Parts };
  read(name: string): Reading;
}

declare global {
  interface Window {
    scrollproof: Shared;
  }
}
