import type { Rectangle } from '../shapes.js';
import type { ViewState } from '../view/View.js';

export interface ListOptions {
  /** The height to assume of a row that has not been shown. */
  readonly estimate: number;
  readonly follows?: boolean;
  readonly headerEvery?: number;
  readonly contentWidth?: number;
}

export interface ShownRow {
  readonly key: number;
  readonly rectangle: Rectangle;
  readonly placeholder?: boolean;
}

export interface ListState extends ViewState {
  /** In the order of painting. */
  readonly rows: readonly ShownRow[];
  readonly mounted?: number;
  readonly pressedRow?: number | null;
}
