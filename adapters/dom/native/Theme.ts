/** What the browser's own bars measure. */
export interface Theme {
  readonly thickness: number;
  /** The length of an arrow button. */
  readonly arrow: number;
  readonly minThumb: number;
}
