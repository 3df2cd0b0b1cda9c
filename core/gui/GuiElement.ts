import { IllegalArgumentException, IndexOutOfBoundsException } from '../errors.js';
import { Font } from '../font/Font.js';
import type { Color, DisplayList, TextAlignment } from '../paint/DisplayList.js';
import { theme } from '../paint/theme.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import { rectangle, toPixels } from '../shapes.js';
import type { Point, Rectangle } from '../shapes.js';
import { ConstrainedGeometry } from './ConstrainedGeometry.js';
import type { GeoParam, GeoRef } from './GeoParam.js';
import { MutableRectangle } from './MutableRectangle.js';
import { enabledDescendants, forEachInTree, lineage } from './tree.js';

/** How a parent limits one of its children, and all inside that child. */
export interface ChildWindow {
  /** The pointer reaches them only here. */
  readonly reach: Rectangle;
  /** Those wholly outside this are not drawn. */
  readonly cull: Rectangle;
  readonly scissor: boolean;
}

const TEXT_MARGIN = 4;

/** A box in a tree. It draws nothing until it is given a fill, a border or text. */
export class GuiElement extends ConstrainedGeometry {
  private parent: GuiElement | null = null;
  private readonly children: GuiElement[] = [];
  private enabled = true;
  private opaque = false;
  private fill: (() => Color) | null = null;
  private border: Color | null = null;
  private text: () => string = () => '';
  private textColor: Color = theme.text;
  private alignment: TextAlignment = 'LEFT';
  private font: Font | null = null;

  /** Becomes the parent's last child. */
  constructor(parent: GuiElement | null) {
    super();
    if (parent) this.join(parent);
  }

  getParent(): GuiElement | null;
  getParent(param: GeoParam): GeoRef | null;
  getParent(param?: GeoParam): GuiElement | GeoRef | null {
    return param === undefined ? this.parent : (this.parent?.get(param) ?? null);
  }

  /** Back to front. */
  getChildren(): readonly GuiElement[] {
    return this.children;
  }

  /** Takes the child from wherever it was and puts it in front of the others. */
  addChild(child: GuiElement): void {
    if (lineage<GuiElement>(this).includes(child)) {
      throw new IllegalArgumentException(`${child.getName()} cannot go inside itself`);
    }
    child.parent?.removeChild(child);
    child.join(this);
  }

  removeChild(child: GuiElement): void {
    if (child.parent !== this) return;
    this.children.splice(this.children.lastIndexOf(child), 1);
    child.parent = null;
  }

  bringChildToForeground(child: GuiElement): void {
    this.moveChild(child, this.children.length - 1);
  }

  sendChildToBackground(child: GuiElement): void {
    this.moveChild(child, 0);
  }

  moveChild(child: GuiElement, index: number): void {
    if (child.parent !== this) {
      throw new IllegalArgumentException(`${child.getName()} is not a child of ${this.getName()}`);
    }
    if (this.children[index] === undefined) {
      throw new IndexOutOfBoundsException(`${this.getName()} has no child at ${index}`);
    }
    this.children.splice(this.children.indexOf(child), 1);
    this.children.splice(index, 0, child);
  }

  isEnabled(): boolean {
    return this.enabled;
  }

  /** A disabled element, and all inside it, is not drawn, hovered or measured. */
  setEnabled(enabled: boolean): this {
    this.enabled = enabled;
    return this;
  }

  isOpaque(): boolean {
    return this.opaque;
  }

  /** An opaque element hides the pointer from all behind it. */
  setOpaque(opaque: boolean): this {
    this.opaque = opaque;
    return this;
  }

  /** Applies to all its descendants too, present and future. */
  strictMode(strict: boolean): this {
    forEachInTree<GuiElement>(this, (element) => {
      element.strict = strict;
    });
    return this;
  }

  getEnclosingRect(): MutableRectangle {
    return this.addBoundsToRect(MutableRectangle.copyOf(this.bounds()));
  }

  addBoundsToRect(enclosing: MutableRectangle): MutableRectangle {
    for (const element of [this, ...enabledDescendants<GuiElement>(this)])
      enclosing.enclose(element.bounds());
    return enclosing;
  }

  getChildBounds(): MutableRectangle {
    const all = enabledDescendants<GuiElement>(this).map((element) => element.bounds());
    const enclosing = MutableRectangle.copyOf(all[0] ?? rectangle(this.xMin(), this.yMin(), 0, 0));
    for (const bounds of all) enclosing.enclose(bounds);
    return enclosing;
  }

  /** The whole pixels that it covers when it is drawn. */
  getPixelRectangle(): Rectangle {
    return toPixels(this.bounds());
  }

  isMouseOver(): boolean {
    return this.top().isHovering(this);
  }

  /** Whether a frame would draw it: it is in the tree, enabled and not culled. */
  isRendered(): boolean {
    return this.top().isDrawing(this);
  }

  setFill(color: Color | (() => Color) | null): this {
    this.fill = typeof color === 'string' ? () => color : color;
    return this;
  }

  setBorder(color: Color | null): this {
    this.border = color;
    return this;
  }

  getText(): string {
    return this.text();
  }

  setText(text: string | (() => string), alignment: TextAlignment = 'LEFT'): this {
    this.text = typeof text === 'string' ? () => text : text;
    this.alignment = alignment;
    return this;
  }

  setTextColor(color: Color): this {
    this.textColor = color;
    return this;
  }

  setFont(font: Font | null): this {
    this.font = font;
    return this;
  }

  /** Draws this element alone; the root goes through the tree. */
  render(list: DisplayList): void {
    const text = this.text();
    if (this.fill) list.fill(this.bounds(), this.fill());
    if (this.border) list.outline(this.bounds(), this.border);
    if (text === '') return;
    const { x, y, width, height } = this.bounds();
    list.text(text, rectangle(x + TEXT_MARGIN, y, width - 2 * TEXT_MARGIN, height), {
      font: this.font ?? Font.decode(null),
      color: this.textColor,
      alignment: this.alignment,
    });
  }

  /** Called once a tick, enabled or not. */
  onTick(): void {}

  /** A button went down over it. Returning a gesture keeps the press from those behind. */
  onPress(_pointer: Point, _button: Button): Gesture | null {
    return null;
  }

  /** The wheel turned over it. Returning `true` keeps the turn from those behind. */
  onWheel(_pointer: Point, _notches: number, _shift: boolean): boolean {
    return false;
  }

  windowFor(_child: GuiElement): ChildWindow | null {
    return null;
  }

  /** Only a root has a pointer and a picture; a detached tree has neither. */
  protected isHovering(_element: GuiElement): boolean {
    return false;
  }

  protected isDrawing(_element: GuiElement): boolean {
    return false;
  }

  /** Clears the cache of every element in its tree. */
  protected clearAllGeometry(): void {
    forEachInTree(this.top(), (element) => element.clearGeometryCache());
  }

  private top(): GuiElement {
    return lineage<GuiElement>(this).at(-1) ?? this;
  }

  private join(parent: GuiElement): void {
    this.parent = parent;
    parent.children.push(this);
    if (parent.strict) this.strictMode(true);
  }
}
