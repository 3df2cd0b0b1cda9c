export interface AccessibleValue {
  getCurrentAccessibleValue(): number;
  /** Refuses, with `false`, whatever is not a whole number. */
  setCurrentAccessibleValue(value: number | null): boolean;
  getMinimumAccessibleValue(): number;
  getMaximumAccessibleValue(): number;
}

export interface AccessibleContext {
  getAccessibleRole(): 'SCROLL_BAR' | 'SCROLL_PANE';
  /** Those of ENABLED, BUSY, HORIZONTAL and VERTICAL that hold, in that order. */
  getAccessibleStateSet(): string[];
  getAccessibleValue(): AccessibleValue | null;
}
