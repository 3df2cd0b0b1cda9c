import type { Stage } from '../rig/Stage.js';
import type { Metrics, Pair } from '../protocol.js';
import type { Stopped } from '../rig/Time.js';

export interface Subject {
  readonly name: string;
  /** Without one, the browser's. */
  readonly version?: string;
  readonly capabilities: readonly string[];
  readonly metrics: Metrics;
  readonly isBundled: boolean;
  /** Only a bundled subject's page is known to need no real clock. */
  readonly stops: Stopped;
  /** All that the browser may connect to. */
  readonly hosts: readonly string[];
  readonly hasNativeBars: boolean;
  /** Refuses a set-up that cannot work, before any scenario can blame the page for it. */
  check?(stage: Stage): Promise<void>;
  /** Gives a scenario a page in which no earlier one has left anything. */
  open(stage: Stage, screen: Pair): Promise<void>;
  /** `sizes` are the view's width and height, then the content's. */
  create(stage: Stage, name: string, sizes: number[], outer: string | null): Promise<void>;
}

export const CAPABILITIES: readonly string[] = [
  'vertical',
  'horizontal',
  'clamping',
  'proportional',
  'auto-hide',
  'pointer',
  'hold',
  'wheel',
  'wheel-fractions',
  'keys',
  'frames',
  'content',
  'presses',
  'hover',
  'changes',
  'nesting',
  'reflow',
  'fractional-sizes',
];

export const BROWSER_METRICS = {
  // The DOM rounds the scrolled length and the viewport's to whole pixels, each on its own, so
  // their difference may be off by nearly a pixel, but never by a whole one.
  tolerance: 0.99,
  // Offsets are 32-bit floats, and beyond this Chromium rounds the odd ones to even ones.
  maxContent: 2 ** 23,
};

export const HOVER_ROWS = 100;
