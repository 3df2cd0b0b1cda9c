import type { AdjustmentEvent, AdjustmentListener } from './adjustment.js';

/** The list is replaced, never edited, so a listener may add or remove one while it is told. */
export class AdjustmentListeners {
  private listeners: readonly AdjustmentListener[] = [];

  add(listener: AdjustmentListener | null): void {
    if (listener) this.listeners = [...this.listeners, listener];
  }

  remove(listener: AdjustmentListener | null): void {
    const index = listener ? this.listeners.lastIndexOf(listener) : -1;
    if (index >= 0) this.listeners = this.listeners.toSpliced(index, 1);
  }

  toArray(): AdjustmentListener[] {
    return [...this.listeners];
  }

  isEmpty(): boolean {
    return this.listeners.length === 0;
  }

  tell(event: AdjustmentEvent): void {
    for (const listener of this.listeners) listener.adjustmentValueChanged(event);
  }
}
