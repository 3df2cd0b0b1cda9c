import { Bar } from '../bar/Bar.js';
import type { BarLayout } from '../bar/layoutBar.js';
import { ClassCastException, IllegalArgumentException } from '../errors.js';
import { clamp, toInt } from '../numbers.js';
import type { DisplayList } from '../paint/DisplayList.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import type { Dimension, Point } from '../shapes.js';
import { AdjustmentEvent, HORIZONTAL, stepType, VERTICAL } from './adjustment.js';
import type { Adjustable, AdjustmentListener, AdjustmentType } from './adjustment.js';
import { AdjustmentListeners } from './AdjustmentListeners.js';
import { Component } from './Component.js';

export interface ScrollbarValues {
  readonly value: number;
  readonly visible: number;
  readonly minimum: number;
  readonly maximum: number;
}

const STEP_KEYS = new Map<string, readonly ['unit' | 'block', -1 | 1]>([
  ['ArrowUp', ['unit', -1]],
  ['ArrowLeft', ['unit', -1]],
  ['ArrowDown', ['unit', 1]],
  ['ArrowRight', ['unit', 1]],
  ['PageUp', ['block', -1]],
  ['PageDown', ['block', 1]],
]);

/** What today's `Scrollbar` and JDK 1.1's share: all but the rules for their four values. */
export abstract class AbstractScrollbar extends Component implements Adjustable {
  static readonly HORIZONTAL = HORIZONTAL;
  static readonly VERTICAL = VERTICAL;

  private orientation = VERTICAL;
  private values: ScrollbarValues = { value: 0, visible: 10, minimum: 0, maximum: 100 };
  private unitIncrement = 1;
  private blockIncrement = 10;
  private adjusting = false;
  private eventsEnabled = false;
  private readonly listeners = new AdjustmentListeners();
  private readonly bar = new Bar({
    axis: () => (this.orientation === VERTICAL ? 'Y' : 'X'),
    bounds: () => this.getRectangle(),
    range: () => ({
      value: this.values.value,
      lowest: this.values.minimum,
      highest: this.largestValue(),
      visible: Math.max(0, this.values.visible),
    }),
    enabled: () => this.takesInput(),
    step: (amount, direction) => this.step(amount, direction),
    dragTo: (value) => {
      this.adjusting = true;
      this.adjust(AdjustmentEvent.TRACK, value);
    },
    dragEnded: () => {
      this.adjusting = false;
      this.announce('TRACK');
    },
  });

  constructor(orientation?: number);
  constructor(
    orientation: number,
    value: number,
    visible: number,
    minimum: number,
    maximum: number,
  );
  constructor(orientation = VERTICAL, value = 0, visible = 10, minimum = 0, maximum = 100) {
    super();
    this.setOrientation(orientation);
    this.setValues(value, visible, minimum, maximum);
  }

  getOrientation(): number {
    return this.orientation;
  }

  setOrientation(orientation: number): void {
    if (orientation !== HORIZONTAL && orientation !== VERTICAL) {
      throw new IllegalArgumentException(`${orientation} is neither HORIZONTAL nor VERTICAL`);
    }
    this.orientation = orientation;
  }

  setValues(value: number, visible: number, minimum: number, maximum: number): void {
    this.values = this.repair({
      value: toInt(value),
      visible: toInt(visible),
      minimum: toInt(minimum),
      maximum: toInt(maximum),
    });
  }

  getValue(): number {
    return this.values.value;
  }

  setValue(value: number): void {
    const { visible, minimum, maximum } = this.values;
    this.setValues(value, visible, minimum, maximum);
  }

  getMinimum(): number {
    return this.values.minimum;
  }

  setMinimum(minimum: number): void {
    this.change({ minimum });
  }

  getMaximum(): number {
    return this.values.maximum;
  }

  setMaximum(maximum: number): void {
    this.change({ maximum });
  }

  getVisibleAmount(): number {
    return this.values.visible;
  }

  setVisibleAmount(visible: number): void {
    this.change({ visible });
  }

  getUnitIncrement(): number {
    return this.unitIncrement;
  }

  setUnitIncrement(increment: number): void {
    this.unitIncrement = Math.max(1, toInt(increment));
  }

  getBlockIncrement(): number {
    return this.blockIncrement;
  }

  setBlockIncrement(increment: number): void {
    this.blockIncrement = Math.max(1, toInt(increment));
  }

  /** @deprecated Use `getVisibleAmount`. */
  getVisible(): number {
    return this.getVisibleAmount();
  }

  /** @deprecated Use `getUnitIncrement`. */
  getLineIncrement(): number {
    return this.getUnitIncrement();
  }

  /** @deprecated Use `setUnitIncrement`. */
  setLineIncrement(increment: number): void {
    this.setUnitIncrement(increment);
  }

  /** @deprecated Use `getBlockIncrement`. */
  getPageIncrement(): number {
    return this.getBlockIncrement();
  }

  /** @deprecated Use `setBlockIncrement`. */
  setPageIncrement(increment: number): void {
    this.setBlockIncrement(increment);
  }

  getValueIsAdjusting(): boolean {
    return this.adjusting;
  }

  setValueIsAdjusting(adjusting: boolean): void {
    this.adjusting = adjusting;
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

  /** `type` is the name of a listener interface, such as `AdjustmentListener`. */
  getListeners(type: string): AdjustmentListener[] {
    if (!type.endsWith('Listener')) throw new ClassCastException(`${type} is not a listener type`);
    return type === 'AdjustmentListener' ? this.getAdjustmentListeners() : [];
  }

  /** There is no native peer to create, and one would change no behaviour. */
  addNotify(): void {}

  /** Where its parts are on the screen. */
  getParts(): BarLayout {
    return this.bar.layout();
  }

  override paramString(): string {
    const { value, visible, minimum, maximum } = this.values;
    const range = `val=${value},vis=${visible},min=${minimum},max=${maximum}`;
    const direction = this.orientation === VERTICAL ? 'vert' : 'horz';
    return `${super.paramString()},${range},${direction},isAdjusting=${this.adjusting}`;
  }

  press(pointer: Point, button: Button): Gesture | null {
    if (button !== 'left' || !this.takesInput()) return null;
    this.requestFocus();
    return this.bar.press(pointer);
  }

  acceptsKeys(): boolean {
    return this.takesInput();
  }

  key(key: string): void {
    if (!this.takesInput()) return;
    const step = STEP_KEYS.get(key);
    if (step) this.step(...step);
    else if (key === 'Home') this.adjust('TRACK', this.values.minimum);
    else if (key === 'End') this.adjust('TRACK', this.largestValue());
  }

  /** Makes the four values consistent. */
  protected abstract repair(wanted: ScrollbarValues): ScrollbarValues;

  protected abstract largestValue(): number;

  /** Lets a subclass have `processAdjustmentEvent` called although nobody listens. */
  protected enableEvents(): void {
    this.eventsEnabled = true;
  }

  protected processEvent(event: object): void {
    if (event instanceof AdjustmentEvent) this.processAdjustmentEvent(event);
  }

  protected processAdjustmentEvent(event: AdjustmentEvent): void {
    this.listeners.tell(event);
  }

  protected paintComponent(list: DisplayList): void {
    this.bar.paint(list);
  }

  protected override naturalSize(): Dimension {
    return this.orientation === VERTICAL ? { width: 17, height: 50 } : { width: 50, height: 17 };
  }

  protected change(changes: Partial<ScrollbarValues>): void {
    const { value, visible, minimum, maximum } = { ...this.values, ...changes };
    this.setValues(value, visible, minimum, maximum);
  }

  private step(amount: 'unit' | 'block', direction: -1 | 1): void {
    const increment = amount === 'unit' ? this.getUnitIncrement() : this.getBlockIncrement();
    this.adjust(stepType(amount, direction), this.values.value + direction * increment);
  }

  /** A change made by a person: listeners hear of it, if it is one. */
  private adjust(type: AdjustmentType, wanted: number): void {
    const value = clamp(wanted, this.values.minimum, this.largestValue());
    if (value === this.values.value) return;
    this.setValue(value);
    this.announce(type);
  }

  private announce(type: AdjustmentType): void {
    if (this.listeners.isEmpty() && !this.eventsEnabled) return;
    const adjusting = type === 'TRACK' && this.adjusting;
    this.processEvent(new AdjustmentEvent(this, type, this.values.value, adjusting));
  }
}
