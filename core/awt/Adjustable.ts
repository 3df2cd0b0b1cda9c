import type { AdjustmentListener } from './AdjustmentEvent.js';

export const HORIZONTAL = 0;
export const VERTICAL = 1;

/** A whole number that a person or a program moves within a range. */
export interface Adjustable {
  getOrientation(): number;
  getValue(): number;
  setValue(value: number): void;
  getMinimum(): number;
  setMinimum(minimum: number): void;
  getMaximum(): number;
  setMaximum(maximum: number): void;
  getVisibleAmount(): number;
  setVisibleAmount(amount: number): void;
  getUnitIncrement(): number;
  setUnitIncrement(increment: number): void;
  getBlockIncrement(): number;
  setBlockIncrement(increment: number): void;
  addAdjustmentListener(listener: AdjustmentListener | null): void;
  removeAdjustmentListener(listener: AdjustmentListener | null): void;
}
