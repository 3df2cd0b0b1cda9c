// The part of docs/protocol-layout.md that this adapter speaks.

export type Edge = 'left' | 'right' | 'width' | 'top' | 'bottom' | 'height';

export type Rule =
  | number
  | { to: string; offset?: number }
  | { between: [from: string, to: string]; share: number; offset?: number };

export type Call = { op: 'call'; target: string } & (
  | { method: 'add'; args: [id: string, parent: string] }
  | { method: 'remove'; args: [id: string] }
  | { method: 'setSize'; args: [width: number, height: number] }
  | { method: 'constrain'; args: [id: string, edge: Edge, rule: Rule | null] }
);

export type Request =
  | { op: 'hello' | 'reset' | 'tick' }
  | { op: 'new'; kind: string; as: string; args: [width: number, height: number] }
  | Call
  | { op: 'get'; target: string; property: string };
