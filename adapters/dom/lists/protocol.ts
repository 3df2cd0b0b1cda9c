// What docs/protocol-list.md adds to the requests and the state of a view.
import type { Pair, Rectangle, Request, State } from '../protocol.js';

export type Align = 'nearest' | 'start' | 'center' | 'end';
export type Phase = 'down' | 'move' | 'up';

export interface Options {
  readonly estimate: number;
  readonly follows?: boolean;
  readonly headerEvery?: number;
  readonly contentWidth?: number;
}

export type NewArgs = [
  width: number,
  height: number,
  count: number,
  heights: number[],
  options: Options,
];

export type ListCall =
  | { method: 'setSize' | 'scrollTo'; args: Pair }
  | { method: 'scrollToEnd'; args: [axis: string] }
  | { method: 'setVisible'; args: [flag: boolean] }
  | { method: 'insertRows'; args: [index: number, count: number, heights: number[]] }
  | { method: 'removeRows'; args: [index: number, count: number] }
  | { method: 'moveRow'; args: [from: number, to: number] }
  | { method: 'resizeRow'; args: [index: number, height: number] }
  | { method: 'revealRow'; args: [index: number, align: Align] }
  | { method: 'focusRow'; args: [index: number] }
  | { method: 'savePlace' | 'restorePlace'; args: [] };

export type ListRequest =
  | Exclude<Request, { op: 'new' | 'call' }>
  | { op: 'new'; kind: string; args: NewArgs; in?: string }
  | ({ op: 'call' } & ListCall)
  | { op: 'touch'; phase: Phase; x: number; y: number };

export interface Rows {
  rows: { key: number; rectangle: Rectangle }[];
  mounted: number;
  pressedRow: number | null;
}

export type ListState = Rows &
  Pick<State, 'offset' | 'maxOffset' | 'viewport' | 'horizontal' | 'vertical'>;
