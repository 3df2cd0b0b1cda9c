import type { Button } from '../../core/screen/Gesture.js';
import type { Value, ValueMap } from '../base/values/Value.js';
import type { Leniency } from '../images/goldens/compareImages.js';

export type Pair = readonly [number, number];

/** A point on the screen, or the path of a part. */
export type Target = Pair | string;

export interface Aim {
  /** Where in the part, as fractions of its width and height. The middle by default. */
  readonly at?: Pair;
  /** Pixels to add to that. */
  readonly offset?: Pair;
}

export interface NewStep {
  readonly new: string;
  readonly as?: string;
  readonly args?: readonly Value[];
  readonly in?: string;
  readonly throws?: string;
  /** A piece of the error's message. */
  readonly saying?: string;
}

export interface CallStep {
  readonly call: string;
  readonly args?: readonly Value[];
  readonly as?: string;
  readonly returns?: Value;
  readonly throws?: string;
  readonly saying?: string;
  readonly wait?: boolean;
}

export interface DragStep extends Aim {
  readonly drag: Target;
  readonly to?: Target;
  readonly by?: Pair;
  readonly button?: Button;
}

export interface FrameStep extends Leniency {
  readonly frame: string;
}

export interface PolicyStep {
  readonly policy: string;
  readonly cases: Readonly<Record<string, ValueMap>>;
}

export type InputStep =
  | ({ readonly move: Target } & Aim)
  | { readonly moveBy: Pair }
  | { readonly press: Button }
  | { readonly release: Button }
  | ({ readonly click: Target; readonly button?: Button } & Aim)
  | DragStep
  | { readonly wheel: number; readonly shift?: boolean }
  | { readonly key: string }
  | ({ readonly touch: Target } & Aim)
  | { readonly pan: Pair }
  | { readonly lift: true; readonly wait?: boolean }
  | { readonly tick: number };

export type Step =
  | NewStep
  | CallStep
  | { readonly expect: ValueMap }
  | { readonly remember: Readonly<Record<string, string>> }
  | { readonly set: Readonly<Record<string, number>> }
  | PolicyStep
  | FrameStep
  | InputStep;
