import type { Axis } from '../../../core/shapes.js';

export type BarPolicy = 'never' | 'always' | 'asNeeded';

/** Every habit in which correct views differ. Lengths are pixels; a terminal scales them to cells. */
export interface Traits {
  readonly unit: 'pixel' | 'cell';
  readonly wholeNumbers: boolean;
  readonly axes: readonly Axis[];
  readonly direction: 'leftToRight' | 'startsAtRight' | 'countsFromRight';
  readonly followsEnd: boolean;
  /** It follows only from a `scrollToEnd` until the next scroll. */
  readonly followsOnCall: boolean;
  readonly wholeLines: boolean;
  readonly overscroll: boolean;
  readonly keepsFraction: boolean;
  /** It goes back to where it was before a clamp, when the range allows. */
  readonly undoesClamps: boolean;
  readonly replacingRewinds: boolean;
  readonly neverStopsScrolling: boolean;
  readonly extraChanges: boolean;
  readonly hoverNeedsMove: boolean;

  readonly border: number;
  readonly header: number;
  readonly padding: number;
  readonly tinyView: 'empty' | 'negative' | 'refused';

  readonly bars: 'beside' | 'overlay' | 'none';
  readonly barPolicy: Readonly<Record<Axis, BarPolicy>>;
  readonly stableGutter: boolean;
  readonly barOnLeft: boolean;
  readonly barOnTop: boolean;
  readonly barThickness: number;
  readonly barSpacing: number;
  readonly arrows: 'split' | 'atEnd' | 'none';

  readonly minThumb: number;
  readonly fixedThumb: boolean;
  readonly thumbInset: number;
  readonly subpixelThumb: boolean;
  readonly idleThumbFills: boolean;
  readonly heldThumbKeepsLength: boolean;

  readonly trackPress: 'pages' | 'jumps' | 'ignored';
  readonly middleJumps: boolean;
  readonly snapBackDistance: number;
  readonly dragThreshold: number;
  readonly contentDrags: boolean;
  readonly repeat: { readonly delay: number; readonly interval: number } | null;
  readonly holdCentres: boolean;

  readonly page: 'lessALine' | 'viewport' | 'sevenEighths';
  readonly notch: 'threeLines' | 'oneLine' | 'page' | 'byViewport';
  readonly wheelFractions: boolean;
  readonly wheelTurnsToOnlyAxis: boolean;
  readonly wheelFollowsBar: boolean;
  readonly innerWheel: 'takenIfScrollable' | 'chained' | 'alwaysTaken';
  readonly keys: 'standard' | 'withSpace' | 'none';

  readonly animatesInput: boolean;
  readonly animatesCalls: boolean;
  /** So a short way is covered only in the last frame. */
  readonly animationRoundsDown: boolean;
  readonly coasts: boolean;
  readonly elastic: boolean;
}

export const LINE = 20;
export const SMALLEST_VIEW = 50;

const CLASSIC: Traits = {
  unit: 'pixel',
  wholeNumbers: false,
  axes: ['X', 'Y'],
  direction: 'leftToRight',
  followsEnd: false,
  followsOnCall: false,
  wholeLines: false,
  overscroll: false,
  keepsFraction: false,
  undoesClamps: false,
  replacingRewinds: false,
  neverStopsScrolling: false,
  extraChanges: false,
  hoverNeedsMove: false,
  border: 0,
  header: 0,
  padding: 0,
  tinyView: 'empty',
  bars: 'beside',
  barPolicy: { X: 'asNeeded', Y: 'asNeeded' },
  stableGutter: false,
  barOnLeft: false,
  barOnTop: false,
  barThickness: 14,
  barSpacing: 0,
  arrows: 'split',
  minThumb: 20,
  fixedThumb: false,
  thumbInset: 0,
  subpixelThumb: false,
  idleThumbFills: false,
  heldThumbKeepsLength: false,
  trackPress: 'pages',
  middleJumps: false,
  snapBackDistance: Infinity,
  dragThreshold: 0,
  contentDrags: false,
  repeat: { delay: 5, interval: 1 },
  holdCentres: false,
  page: 'lessALine',
  notch: 'threeLines',
  wheelFractions: true,
  wheelTurnsToOnlyAxis: false,
  wheelFollowsBar: false,
  innerWheel: 'takenIfScrollable',
  keys: 'standard',
  animatesInput: false,
  animatesCalls: false,
  animationRoundsDown: false,
  coasts: false,
  elastic: false,
};

export interface Design {
  readonly name: string;
  /** A shipped toolkit that does this on purpose. */
  readonly after: string;
  readonly traits: Partial<Traits>;
}

export function traitsOf(designs: readonly Design[]): Traits {
  return designs.reduce<Traits>((traits, design) => ({ ...traits, ...design.traits }), CLASSIC);
}

/** A cell is as high as a line. */
export function inUnits(traits: Traits, pixels: number): number {
  return traits.unit === 'cell' ? Math.ceil(pixels / LINE) : pixels;
}
