import { clamp, INT_MAX, INT_MIN, toInt } from '../numbers.js';
import { AbstractScrollbar } from './AbstractScrollbar.js';
import type { ScrollbarValues } from './AbstractScrollbar.js';
import type { AccessibleContext } from './accessibility.js';
import { AccessibleScrollbar } from './AccessibleScrollbar.js';

/** `java.awt.Scrollbar`: the value runs from the minimum to maximum − visible amount. */
export class Scrollbar extends AbstractScrollbar {
  private readonly accessibleContext = new AccessibleScrollbar(this);

  override setMaximum(wanted: number): void {
    const maximum = Math.max(INT_MIN + 1, toInt(wanted));
    // awt.scrollbar.set-maximum: here the minimum gives way; in setValues the maximum does.
    this.change({ maximum, minimum: Math.min(this.getMinimum(), maximum - 1) });
  }

  getAccessibleContext(): AccessibleContext {
    return this.accessibleContext;
  }

  /** awt.scrollbar.repair-order: minimum, maximum, visible amount, value. */
  protected repair(wanted: ScrollbarValues): ScrollbarValues {
    const minimum = Math.min(wanted.minimum, INT_MAX - 1);
    const maximum = clamp(wanted.maximum, minimum + 1, minimum + INT_MAX);
    const visible = clamp(wanted.visible, 1, maximum - minimum);
    const value = clamp(wanted.value, minimum, maximum - visible);
    return { value, visible, minimum, maximum };
  }

  protected largestValue(): number {
    return this.getMaximum() - this.getVisibleAmount();
  }
}
