import type { Axis, Rectangle } from '../shapes.js';
import type { BarRange } from './layoutBar.js';

/** The model behind a bar. */
export interface BarOwner {
  axis(): Axis;
  /** On the screen. */
  bounds(): Rectangle;
  range(): BarRange;
  enabled(): boolean;
  step(amount: 'unit' | 'block', direction: -1 | 1): void;
  dragTo(value: number): void;
  /** Called only after a drag that changed the value. */
  dragEnded(): void;
}
