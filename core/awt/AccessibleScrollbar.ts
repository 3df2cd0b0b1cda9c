import type { AbstractScrollbar } from './AbstractScrollbar.js';
import type { AccessibleContext, AccessibleValue } from './accessibility.js';
import { VERTICAL } from './adjustment.js';

export class AccessibleScrollbar implements AccessibleContext, AccessibleValue {
  constructor(private readonly scrollbar: AbstractScrollbar) {}

  getAccessibleRole(): 'SCROLL_BAR' {
    return 'SCROLL_BAR';
  }

  getAccessibleStateSet(): string[] {
    const { scrollbar } = this;
    return [
      ...(scrollbar.isEnabled() ? ['ENABLED'] : []),
      ...(scrollbar.getValueIsAdjusting() ? ['BUSY'] : []),
      scrollbar.getOrientation() === VERTICAL ? 'VERTICAL' : 'HORIZONTAL',
    ];
  }

  getAccessibleValue(): AccessibleValue {
    return this;
  }

  getCurrentAccessibleValue(): number {
    return this.scrollbar.getValue();
  }

  setCurrentAccessibleValue(value: number | null): boolean {
    if (!Number.isInteger(value)) return false;
    this.scrollbar.setValue(Number(value));
    return true;
  }

  getMinimumAccessibleValue(): number {
    return this.scrollbar.getMinimum();
  }

  getMaximumAccessibleValue(): number {
    return this.scrollbar.getMaximum();
  }
}
