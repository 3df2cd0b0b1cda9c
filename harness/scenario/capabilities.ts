import { oneOf } from '../base/values/scalars.js';

/** docs/adapters.md says what each promises. */
export const CAPABILITIES = [
  'pointer',
  'hold',
  'wheel',
  'wheel-fractions',
  'keys',
  'frames',
  'metrics',
  'horizontal',
  'vertical',
  'clamping',
  'proportional',
  'overscroll',
  'auto-hide',
  'content',
  'presses',
  'hover',
  'changes',
  'nesting',
  'reflow',
  'fractional-sizes',
] as const;

export type Capability = (typeof CAPABILITIES)[number];

export const capability = oneOf('capability', CAPABILITIES);
