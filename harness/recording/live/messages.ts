/** What the page and the recorder say to each other. Both are of one release, so it has no version. */

export type PageEvent =
  | { readonly type: 'move'; readonly x: number; readonly y: number }
  | { readonly type: 'press' | 'release'; readonly button: 'left' | 'middle' | 'right' }
  | { readonly type: 'wheel'; readonly notches: number; readonly shift: boolean }
  | { readonly type: 'key'; readonly key: string }
  | { readonly type: 'tick'; readonly frames: number }
  /** With no path, the whole state. */
  | { readonly type: 'check'; readonly path?: string }
  | { readonly type: 'frame'; readonly name: string }
  | { readonly type: 'leave' | 'finish' };

/** A closing page sends again what it is not sure has arrived; `first` numbers the events to spot those. */
export interface Batch {
  readonly page: string;
  readonly first: number;
  readonly events: readonly PageEvent[];
}

export interface PageView {
  readonly title: string;
  readonly file: string;
  /** A base64 PNG. */
  readonly frame: string;
  readonly state: readonly (readonly [path: string, value: string])[];
  readonly stepCount: number;
  readonly lastSteps: readonly string[];
  readonly message: string;
  readonly finished: boolean;
}
