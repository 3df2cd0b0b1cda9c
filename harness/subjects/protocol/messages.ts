import type { Button, TouchPhase } from '../../../core/screen/Gesture.js';
import type { Value } from '../../base/values/Value.js';
import type { Capability } from '../../scenario/capabilities.js';
import type { Pair } from '../../scenario/Step.js';

export const PROTOCOL_VERSION = 1;

export type InputRequest =
  | { readonly op: 'move'; readonly x: number; readonly y: number }
  | { readonly op: 'press' | 'release'; readonly button: Button }
  | { readonly op: 'wheel'; readonly notches: number; readonly shift: boolean }
  | { readonly op: 'key'; readonly key: string }
  | {
      readonly op: 'touch';
      readonly phase: TouchPhase;
      readonly x: number;
      readonly y: number;
      /** For the watcher: the scenario goes on before a fling has come to rest. */
      readonly wait?: false;
    }
  | { readonly op: 'tick'; readonly frames: number };

export interface NewRequest {
  readonly op: 'new';
  readonly kind: string;
  readonly args: readonly Value[];
  readonly as?: string;
  readonly in?: string;
}

export interface CallRequest {
  readonly op: 'call';
  readonly target: string;
  readonly method: string;
  readonly args: readonly Value[];
  readonly as?: string;
  /** The next call comes before the subject has laid out, or has come to rest. */
  readonly wait?: false;
}

/** No request carries an expected value. `peek` marks a look that must leave no trace in any cache. */
export type Request =
  | { readonly op: 'hello'; readonly protocol: number }
  | {
      readonly op: 'reset';
      readonly screen: Pair;
      readonly metrics?: Readonly<Record<string, number>>;
    }
  | NewRequest
  | CallRequest
  | {
      readonly op: 'get';
      readonly target: string;
      readonly property: string;
      readonly peek?: boolean;
    }
  | { readonly op: 'set'; readonly name: string; readonly value: number }
  | { readonly op: 'frame'; readonly peek?: boolean }
  | InputRequest;

/** At most one of `value`, `threw`, `unsupported` and `error`. */
export interface Reply {
  readonly value?: unknown;
  /** The name of an error that the library raised. */
  readonly threw?: string;
  readonly message?: string;
  /** Why the subject cannot do this. */
  readonly unsupported?: string;
  /** The adapter's own failure. It is never charged to the library. */
  readonly error?: string;
}

export interface Metrics {
  readonly unit?: 'pixel' | 'cell';
  readonly tolerance?: number;
  readonly minThumb?: number;
  readonly maxContent?: number;
  readonly minWidth?: number;
  readonly minHeight?: number;
  readonly minCoordinate?: number;
  readonly border?: number;
  readonly barThickness?: number;
  readonly wheelUnits?: number;
}

/** The value of the reply to `hello`. */
export interface SubjectInfo {
  readonly protocol: number;
  readonly name: string;
  readonly version: string;
  readonly kinds: readonly string[];
  readonly capabilities: readonly Capability[];
  readonly metrics: Metrics;
  /** The least binding strength of clause that it is held to; `required` by default. */
  readonly heldTo?: 'required' | 'original' | 'platform';
}

/** A subject in process: the default export of an adapter module. */
export type Handler = (request: Request) => Reply | Promise<Reply>;
