export const AXES = ['vertical', 'horizontal'] as const;

export type Axis = (typeof AXES)[number];
export type Pair = readonly [x: number, y: number];
export type Box = readonly [x: number, y: number, width: number, height: number];

/** A stretch along one axis. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export const USUAL_WINDOW: Pair = [1280, 800];
