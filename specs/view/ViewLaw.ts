import type { Dimension, Point } from '../../core/shapes.js';
import type { ViewState } from '../../core/view/View.js';
import type { Capability } from '../../harness/scenario/capabilities.js';
import type {
  CallRequest,
  InputRequest,
  Metrics,
  NewRequest,
} from '../../harness/subjects/protocol/messages.js';

/** The left button, held on its own. Anything but a move or a tick ends this. */
export interface Hold {
  readonly at: Point;
  /** The view just before the press. */
  readonly state: ViewState;
  /** The farthest that the pointer has been from there, on either axis. */
  readonly reach: number;
}

/** Turns of the wheel, one after another and all one way, without shift. */
export interface WheelRun {
  readonly notches: number;
  readonly turns: number;
  /** The view before the first of them. */
  readonly state: ViewState;
}

/** One view, just after one request. */
export interface Moment {
  readonly action: NewRequest | CallRequest | InputRequest;
  /** The method, when the action was a call on this very view. */
  readonly method: string | null;
  readonly state: ViewState;
  /** The same as `state` for a view that was just made. */
  readonly before: ViewState;
  /** As the scenario last set them. */
  readonly size: Dimension;
  readonly content: Dimension;
  readonly reflows: boolean;
  /** The viewport when it last had no bar, at this size. */
  readonly bareViewport: Dimension | null;
  readonly pointer: Point | null;
  readonly anyButtonHeld: boolean;
  readonly hold: Hold | null;
  readonly wheelRun: WheelRun | null;
  /** The view inside this one, when these two are all that there is. */
  readonly inner: { readonly state: ViewState; readonly before: ViewState } | null;
  /** With other views on the screen, input at a point may be meant for one of them. */
  readonly isAlone: boolean;
  readonly metrics: Metrics;
  readonly has: (capability: Capability) => boolean;
}

export interface ViewLaw {
  readonly clause: string;
  /** Says what is wrong, if anything is. */
  check(moment: Moment): string | null;
}
