// The part of docs/protocol.md that this adapter speaks.
import { messageOf } from '../../harness/base/errors/messageOf.js';

export type Pair = [number, number];
export type Rectangle = readonly [x: number, y: number, width: number, height: number];
export type Button = 'left' | 'middle' | 'right';
export type Axis = 'horizontal' | 'vertical';

export const AXES: readonly Axis[] = ['horizontal', 'vertical'];

export type BarPolicy = 'never' | 'always' | 'asNeeded';
export type Alignment = 'nearest' | 'start' | 'center' | 'end';
export type TouchPhase = 'down' | 'move' | 'up';

export type Call = { op: 'call'; target: string } & (
  | { method: 'scrollTo' | 'translate'; args: Pair }
  | { method: 'setSize' | 'setContentSize' | 'replaceContent'; args: Pair }
  | { method: 'setContentAspect'; args: [ratio: number] }
  | { method: 'setBarPolicy'; args: [horizontal: BarPolicy, vertical: BarPolicy] }
  | { method: 'setVisible'; args: [flag: boolean] }
  | { method: 'reveal'; args: [...Rectangle, align?: Alignment] }
  | { method: 'focus'; args: Rectangle }
);

export type Request =
  | { op: 'hello' }
  | { op: 'reset'; screen: Pair }
  | { op: 'new'; kind: string; args: number[]; as?: string; in?: string }
  | Call
  | { op: 'get'; target: string; property: string }
  | { op: 'move'; x: number; y: number }
  | { op: 'press' | 'release'; button: Button }
  | { op: 'wheel'; notches: number; shift: boolean }
  | { op: 'touch'; phase: TouchPhase; x: number; y: number }
  | { op: 'key'; key: string }
  | { op: 'tick'; frames: number }
  | { op: 'frame'; peek?: boolean };

export interface Bar {
  track: Rectangle;
  thumb: Rectangle | null;
}

export interface State {
  offset: Pair;
  maxOffset: Pair;
  viewport: Rectangle;
  horizontal: Bar | null;
  vertical: Bar | null;
  contentOrigin: Pair;
  pressedAt: Pair | null;
  hoveredRow: number | null;
  changes: number;
}

export interface Metrics {
  tolerance?: number;
  minThumb?: number;
  maxContent?: number;
  minCoordinate?: number;
}

export class Unsupported extends Error {}

/** An error of the page's own scripts. Any other error is the adapter's. */
export class Threw extends Error {
  constructor(
    readonly thrown: string,
    message: string,
  ) {
    super(message);
  }
}

export function replyTo(error: unknown): object {
  if (error instanceof Unsupported) return { unsupported: error.message };
  if (error instanceof Threw) return { threw: error.thrown, message: error.message };
  return { error: messageOf(error) };
}
