import { clamp } from '../numbers.js';
import { AbstractScrollbar } from './AbstractScrollbar.js';
import type { ScrollbarValues } from './AbstractScrollbar.js';

/** `java.awt.Scrollbar` as JDK 1.1 documents it: the value runs all the way to the maximum. */
export class Scrollbar11 extends AbstractScrollbar {
  private hasOwnBlockIncrement = false;

  /** awt11.scrollbar.page: a page is the visible amount until a program says otherwise. */
  override getBlockIncrement(): number {
    if (this.hasOwnBlockIncrement) return super.getBlockIncrement();
    return Math.max(1, this.getVisibleAmount());
  }

  override setBlockIncrement(increment: number): void {
    this.hasOwnBlockIncrement = true;
    super.setBlockIncrement(increment);
  }

  protected repair({ value, visible, minimum, maximum: wanted }: ScrollbarValues): ScrollbarValues {
    const maximum = Math.max(minimum, wanted);
    return { value: clamp(value, minimum, maximum), visible, minimum, maximum };
  }

  protected largestValue(): number {
    return this.getMaximum();
  }
}
