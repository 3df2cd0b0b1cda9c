import type { Axis } from '../shapes.js';

export const KEY_STEPS = new Map<string, readonly [Axis, 'unit' | 'block', -1 | 1]>([
  ['ArrowLeft', ['X', 'unit', -1]],
  ['ArrowRight', ['X', 'unit', 1]],
  ['ArrowUp', ['Y', 'unit', -1]],
  ['ArrowDown', ['Y', 'unit', 1]],
  ['PageUp', ['Y', 'block', -1]],
  ['PageDown', ['Y', 'block', 1]],
]);
