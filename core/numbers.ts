export const INT_MAX = 2147483647;
export const INT_MIN = -2147483648;

/** Where the limits cross, the lower one wins. */
export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

/** Java's `(int)` cast: toward zero, saturating, and 0 for NaN. */
export function toInt(value: number): number {
  return clamp(value, INT_MIN, INT_MAX) | 0;
}
