import { Font } from '../font/Font.js';
import { toInt } from '../numbers.js';
import type { DisplayList } from '../paint/DisplayList.js';
import type { Screen, Widget } from '../screen/Screen.js';
import { contains, rectangle } from '../shapes.js';
import type { Dimension, Point, Rectangle } from '../shapes.js';

/** A component that holds others. */
export interface Parent extends Component {
  /** The screen point that its children's locations count from. */
  childOrigin(): Point;
  remove(child: Component): void;
}

/** The part of `java.awt.Component` that scrolling needs. */
export abstract class Component implements Widget {
  private bounds = rectangle(0, 0, 0, 0);
  private preferredSize: Dimension | null = null;
  private enabled = true;
  private visible = true;
  private font: Font | null = null;
  private name = '';
  private parent: Parent | null = null;
  private screen: Screen | null = null;

  getBounds(): Rectangle {
    return this.bounds;
  }

  setBounds(x: number, y: number, width: number, height: number): void {
    this.bounds = rectangle(toInt(x), toInt(y), toInt(width), toInt(height));
  }

  getLocation(): Point {
    return { x: this.bounds.x, y: this.bounds.y };
  }

  setLocation(x: number, y: number): void {
    this.setBounds(x, y, this.bounds.width, this.bounds.height);
  }

  getSize(): Dimension {
    return { width: this.bounds.width, height: this.bounds.height };
  }

  setSize(width: number, height: number): void {
    this.setBounds(this.bounds.x, this.bounds.y, width, height);
  }

  getPreferredSize(): Dimension {
    return this.preferredSize ?? this.naturalSize();
  }

  setPreferredSize(size: Dimension | null): void {
    this.preferredSize = size && { width: toInt(size.width), height: toInt(size.height) };
  }

  isEnabled(): boolean {
    return this.enabled;
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
  }

  isVisible(): boolean {
    return this.visible;
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
  }

  /** Its own font, or else its parent's, or else the default. */
  getFont(): Font {
    return this.font ?? this.parent?.getFont() ?? Font.decode(null);
  }

  setFont(font: Font | null): void {
    this.font = font;
  }

  getName(): string {
    return this.name;
  }

  setName(name: string): void {
    this.name = name;
  }

  getParent(): Component | null {
    return this.parent;
  }

  /** Its bounds on the screen. */
  getRectangle(): Rectangle {
    if (!this.parent) return this.bounds;
    const origin = this.parent.childOrigin();
    const { x, y, width, height } = this.bounds;
    return rectangle(origin.x + x, origin.y + y, width, height);
  }

  requestFocus(): void {
    this.findScreen()?.focus(this);
  }

  paramString(): string {
    const { x, y, width, height } = this.bounds;
    const flags = `${this.visible ? '' : ',hidden'}${this.enabled ? '' : ',disabled'}`;
    return `${this.name},${x},${y},${width}x${height}${flags}`;
  }

  paint(list: DisplayList): void {
    if (this.visible) this.paintComponent(list);
  }

  covers(pointer: Point): boolean {
    return this.visible && contains(this.getRectangle(), pointer);
  }

  attach(screen: Screen): void {
    this.screen = screen;
  }

  protected abstract paintComponent(list: DisplayList): void;

  protected naturalSize(): Dimension {
    return this.getSize();
  }

  /** Enabled and shown, as are all its ancestors. */
  protected takesInput(): boolean {
    return this.enabled && this.visible && (this.parent?.takesInput() ?? true);
  }

  /** Takes the child from wherever it was. */
  protected static adopt(parent: Parent, child: Component): void {
    child.parent?.remove(child);
    child.screen?.remove(child);
    child.screen = null;
    child.parent = parent;
  }

  protected static disown(child: Component): void {
    child.parent = null;
  }

  private findScreen(): Screen | null {
    return this.screen ?? this.parent?.findScreen() ?? null;
  }
}
