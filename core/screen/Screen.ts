import { DisplayList } from '../paint/DisplayList.js';
import { theme } from '../paint/theme.js';
import { rectangle } from '../shapes.js';
import type { Dimension, Point } from '../shapes.js';
import type { Button, Gesture, TouchPhase } from './Gesture.js';

/** What a `Screen` shows and sends input to. All points are in screen coordinates. */
export interface Widget {
  paint(list: DisplayList): void;
  covers(pointer: Point): boolean;
  attach?(screen: Screen): void;
  press?(pointer: Point, button: Button): Gesture | null;
  /** Positive notches move toward the end. Returns whether the widget used them. */
  wheel?(pointer: Point, notches: number, shift: boolean): boolean;
  touch?(finger: Point): Gesture | null;
  acceptsKeys?(): boolean;
  /** `key` is a DOM key name. */
  key?(key: string): void;
  /** Forget whatever was cached for the last frame. */
  beginFrame?(): void;
  tick?(): void;
}

/** A pointer, a keyboard and a virtual clock over a stack of widgets; later ones are in front. */
export class Screen {
  private widgets: Widget[] = [];
  private readonly held = new Map<Button, Gesture | null>();
  private touching: Gesture | null = null;
  private focused: Widget | null = null;
  private pointer: Point | null = null;

  constructor(readonly size: Dimension) {}

  add<T extends Widget>(widget: T): T {
    this.widgets.push(widget);
    widget.attach?.(this);
    return widget;
  }

  remove(widget: Widget): void {
    this.widgets = this.widgets.filter((other) => other !== widget);
    if (this.focused === widget) this.focused = null;
  }

  focus(widget: Widget): void {
    this.focused = widget;
  }

  /** Where the pointer is, if it is on `widget` with nothing in front of it. */
  pointerOver(widget: Widget): Point | null {
    return this.widgetUnderPointer() === widget ? this.pointer : null;
  }

  move(x: number, y: number): void {
    const pointer = { x, y };
    this.pointer = pointer;
    for (const gesture of this.held.values()) gesture?.move?.(pointer);
  }

  press(button: Button): void {
    if (this.held.has(button)) return;
    const gesture = this.pointer && this.widgetUnderPointer()?.press?.(this.pointer, button);
    this.held.set(button, gesture ?? null);
  }

  release(button: Button): void {
    const gesture = this.held.get(button);
    this.held.delete(button);
    gesture?.release?.();
  }

  wheel(notches: number, shift = false): void {
    if (this.pointer) this.widgetUnderPointer()?.wheel?.(this.pointer, notches, shift);
  }

  /** There is one finger, and it leaves the pointer alone. */
  touch(phase: TouchPhase, x: number, y: number): void {
    const finger = { x, y };
    if (phase === 'move') return this.touching?.move?.(finger);
    this.touching?.release?.();
    const widget =
      phase === 'down' ? this.widgets.findLast((each) => each.covers(finger)) : undefined;
    this.touching = widget?.touch?.(finger) ?? null;
  }

  /** Until something takes the focus, the first widget that accepts keys has it. */
  key(key: string): void {
    (this.focused ?? this.widgets.find((widget) => widget.acceptsKeys?.()))?.key?.(key);
  }

  /** Advances virtual time. A frame stands for 50 ms. */
  tick(frames = 1): void {
    for (let frame = 0; frame < frames; frame++) {
      this.beginFrame();
      for (const gesture of this.held.values()) gesture?.tick?.();
      this.touching?.tick?.();
      for (const widget of this.widgets) widget.tick?.();
    }
  }

  /** Starts a frame, without advancing time, and paints it. */
  render(): DisplayList {
    this.beginFrame();
    return this.paint();
  }

  /** Paints the frame that is under way. */
  paint(): DisplayList {
    const list = new DisplayList(this.size);
    list.fill(rectangle(0, 0, this.size.width, this.size.height), theme.background);
    for (const widget of this.widgets) widget.paint(list);
    return list;
  }

  private beginFrame(): void {
    for (const widget of this.widgets) widget.beginFrame?.();
  }

  private widgetUnderPointer(): Widget | undefined {
    const { pointer } = this;
    return pointer ? this.widgets.findLast((widget) => widget.covers(pointer)) : undefined;
  }
}
