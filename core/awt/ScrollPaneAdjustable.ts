import type { BarRange } from '../bar/layoutBar.js';
import { AWTError } from '../errors.js';
import { clamp, toInt } from '../numbers.js';
import { AdjustmentEvent, VERTICAL } from './adjustment.js';
import type { Adjustable, AdjustmentListener, AdjustmentType } from './adjustment.js';
import { AdjustmentListeners } from './AdjustmentListeners.js';

/** One axis of a `ScrollPane`. The pane sets its range; a program sets its value. */
export class ScrollPaneAdjustable implements Adjustable {
  private value = 0;
  private maximum = 0;
  private visible = 0;
  private unitIncrement = 1;
  private blockIncrement = 1;
  private adjusting = false;
  private readonly listeners = new AdjustmentListeners();

  /** @internal */
  constructor(
    private readonly orientation: number,
    private readonly onMoved: () => void,
  ) {}

  getOrientation(): number {
    return this.orientation;
  }

  getValue(): number {
    return this.value;
  }

  /** Unlike a `Scrollbar`'s, this setter tells the listeners (awt.scrollpane.program-event). */
  setValue(value: number): void {
    this.adjust('TRACK', toInt(value));
  }

  getMinimum(): number {
    return 0;
  }

  setMinimum(_minimum: number): void {
    throw ownedByPane('minimum');
  }

  getMaximum(): number {
    return this.maximum;
  }

  setMaximum(_maximum: number): void {
    throw ownedByPane('maximum');
  }

  getVisibleAmount(): number {
    return this.visible;
  }

  setVisibleAmount(_amount: number): void {
    throw ownedByPane('visible amount');
  }

  getUnitIncrement(): number {
    return this.unitIncrement;
  }

  setUnitIncrement(increment: number): void {
    this.unitIncrement = toInt(increment);
  }

  getBlockIncrement(): number {
    return this.blockIncrement;
  }

  setBlockIncrement(increment: number): void {
    this.blockIncrement = toInt(increment);
  }

  getValueIsAdjusting(): boolean {
    return this.adjusting;
  }

  setValueIsAdjusting(adjusting: boolean): void {
    if (adjusting === this.adjusting) return;
    this.adjusting = adjusting;
    this.announce('TRACK');
  }

  addAdjustmentListener(listener: AdjustmentListener | null): void {
    this.listeners.add(listener);
  }

  removeAdjustmentListener(listener: AdjustmentListener | null): void {
    this.listeners.remove(listener);
  }

  getAdjustmentListeners(): AdjustmentListener[] {
    return this.listeners.toArray();
  }

  paramString(): string {
    const direction = this.orientation === VERTICAL ? 'vertical' : 'horizontal';
    const steps = `unit=${this.unitIncrement},block=${this.blockIncrement}`;
    const range = `[0..${this.maximum}],val=${this.value},vis=${this.visible}`;
    return `${direction},${range},${steps},isAdjusting=${this.adjusting}`;
  }

  /** @internal */
  range(): BarRange {
    const { value, visible } = this;
    return { value, lowest: 0, highest: this.maximum - visible, visible };
  }

  /** @internal */
  setRange(childLength: number, viewportLength: number): void {
    this.maximum = Math.max(1, childLength);
    this.visible = clamp(viewportLength, 1, this.maximum);
    this.blockIncrement = Math.max(1, Math.floor((this.visible * 9) / 10));
    this.setValue(this.value);
  }

  /** @internal */
  dragTo(value: number): void {
    this.adjusting = true;
    this.adjust('TRACK', value);
  }

  /** @internal */
  adjust(type: AdjustmentType, wanted: number): void {
    const value = clamp(wanted, 0, this.maximum - this.visible);
    if (value === this.value) return;
    this.value = value;
    this.onMoved();
    this.announce(type);
  }

  private announce(type: AdjustmentType): void {
    this.listeners.tell(new AdjustmentEvent(this, type, this.value, this.adjusting));
  }
}

function ownedByPane(property: string): AWTError {
  return new AWTError(`only the ScrollPane sets the ${property} of its adjustables`);
}
