// An adjustable, its listeners and its events each name the next, so they share a file.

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

const LEGACY_NAMES = {
  UNIT_INCREMENT: 'SCROLL_LINE_DOWN',
  UNIT_DECREMENT: 'SCROLL_LINE_UP',
  BLOCK_INCREMENT: 'SCROLL_PAGE_DOWN',
  BLOCK_DECREMENT: 'SCROLL_PAGE_UP',
  TRACK: 'SCROLL_ABSOLUTE',
} as const;

export type AdjustmentType = keyof typeof LEGACY_NAMES;

export interface AdjustmentListener {
  adjustmentValueChanged(event: AdjustmentEvent): void;
}

export class AdjustmentEvent {
  static readonly UNIT_INCREMENT = 'UNIT_INCREMENT';
  static readonly UNIT_DECREMENT = 'UNIT_DECREMENT';
  static readonly BLOCK_INCREMENT = 'BLOCK_INCREMENT';
  static readonly BLOCK_DECREMENT = 'BLOCK_DECREMENT';
  static readonly TRACK = 'TRACK';

  constructor(
    private readonly source: Adjustable,
    private readonly type: AdjustmentType,
    private readonly value: number,
    private readonly adjusting = false,
  ) {}

  getAdjustable(): Adjustable {
    return this.source;
  }

  getAdjustmentType(): AdjustmentType {
    return this.type;
  }

  /** The JDK 1.0 event that this type replaces. */
  getLegacyType(): string {
    return LEGACY_NAMES[this.type];
  }

  getValue(): number {
    return this.value;
  }

  getValueIsAdjusting(): boolean {
    return this.adjusting;
  }
}

/** The type of a step toward the minimum (-1) or the maximum (1). */
export function stepType(amount: 'unit' | 'block', direction: -1 | 1): AdjustmentType {
  const { UNIT_DECREMENT, UNIT_INCREMENT, BLOCK_DECREMENT, BLOCK_INCREMENT } = AdjustmentEvent;
  if (amount === 'unit') return direction === -1 ? UNIT_DECREMENT : UNIT_INCREMENT;
  return direction === -1 ? BLOCK_DECREMENT : BLOCK_INCREMENT;
}
