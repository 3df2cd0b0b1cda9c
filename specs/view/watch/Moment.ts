import type { Button } from '../../../core/screen/Gesture.js';
import type { Axis, Dimension, Point } from '../../../core/shapes.js';
import type { BarPolicy, ViewState } from '../../../core/view/View.js';
import type {
  CallRequest,
  InputRequest,
  Metrics,
  NewRequest,
} from '../../../harness/subjects/protocol/messages.js';
import type { AxisReading } from '../AxisReading.js';
import type { ViewCapability } from '../capabilities.js';
import type { AxisHabits, Habits } from '../habits/Habits.js';

export type Action = NewRequest | CallRequest | InputRequest;

/** Where the pointer is for one view. Too near an edge to be sure of is `unsure`. */
export type Place =
  | {
      readonly region: 'content' | 'corner' | 'outside' | 'inner view' | 'unsure';
      readonly axis?: undefined;
      readonly way?: undefined;
    }
  | {
      readonly region: 'thumb' | 'track' | 'arrow';
      readonly axis: Axis;
      /** In which a press there should scroll; 0 on the thumb. */
      readonly way: number;
    };

/** One button, held on its own, up to and with its release. Any input but a move or a tick ends this. */
export interface Hold {
  readonly button: Button;
  readonly at: Point;
  readonly place: Place;
  /** The view just before the press. */
  readonly state: ViewState;
  /** The farthest that the pointer has been from there, on either axis. */
  readonly reach: number;
  readonly frames: number;
  /** Since the offset last changed. */
  readonly stillFrames: number;
}

/** Turns of the wheel, one after another and all alike in way and shift. */
export interface WheelRun {
  readonly notches: number;
  readonly turns: number;
  readonly shift: boolean;
  /** The view before the first of them. */
  readonly state: ViewState;
  /** No part of a notch can be left over from before it. */
  readonly isClean: boolean;
}

/** A view just before and after a request. */
export interface Change {
  readonly before: ViewState;
  readonly state: ViewState;
}

/** The one finger, from its touch up to and with its lift. */
export interface Finger {
  readonly from: Point;
  readonly at: Point;
  /** Before this request. */
  readonly was: Point;
  /** The latest move that it made. */
  readonly stroke: Point;
  /** The farthest that it had been from where it came down, before this request. */
  readonly reach: number;
  readonly stillFrames: number;
  /** Something else has happened while it was down. */
  readonly isDisturbed: boolean;
}

/** What is the same for all views of a scenario. */
export interface Surroundings {
  readonly habits: Habits;
  readonly metrics: Metrics;
  readonly has: (capability: ViewCapability) => boolean;
  readonly pointer: Point | null;
  /** Before the request. */
  readonly pointerWas: Point | null;
  /** A button is down, or went up with this very request. */
  readonly isBusy: boolean;
  readonly isAnyButtonDown: boolean;
  /** In this scenario, so far. */
  readonly wasPressed: boolean;
  /** It went on moving for longer than any animation. */
  readonly isRestless: boolean;
  readonly isAlone: boolean;
  readonly finger: Finger | null;
}

/** One axis of one view after one request, at rest. Its states are normalised; for a new view, `before` is `state`. */
export interface Moment extends Change, Surroundings {
  readonly axis: Axis;
  readonly now: AxisReading;
  readonly was: AxisReading;
  readonly habit: AxisHabits;
  readonly action: Action;
  /** The method, when the action was a call on this very view; or `new`. */
  readonly method: string | null;
  /** As the subject answered, before it moved on. */
  readonly atOnce: ViewState;
  /** Each frame from then until rest. */
  readonly path: readonly ViewState[];
  /** As the scenario last set them. */
  readonly size: Dimension;
  readonly content: Dimension;
  readonly reflows: boolean;
  readonly barPolicy: Partial<Record<Axis, BarPolicy>>;
  /** Their heights, at the top and the bottom of the viewport. */
  readonly pinned: { readonly header: number; readonly footer: number };
  /** The viewport when it last had no bar, at this size. */
  readonly bareViewport: Dimension | null;
  /** Of the pointer, before the request. */
  readonly place: Place;
  readonly hold: Hold | null;
  /** A hold that something has broken into, while its button is still down. */
  readonly brokenHold: (Hold & { readonly by: 'right button' | 'other' }) | null;
  /** The call gave the view the sizes that it had. */
  readonly isSameAgain: boolean;
  /** The view was laid out anew, or scrolled by other means, under a button that is still down. */
  readonly isDisturbed: boolean;
  readonly wasDisturbed: boolean;
  readonly wheelRun: WheelRun | null;
  /** No other view can have kept the wheel, or taken the keys. */
  readonly hasWheel: boolean;
  readonly hasFocus: boolean;
  /** The view inside this one, or around it, when these two are all that there is. */
  readonly inner: (Change & { readonly place: Place }) | null;
  readonly outer: Change | null;
  /** What the laws have noted of this view, for those that compare two ways to the same place. */
  readonly memory: Map<string, number>;
}
