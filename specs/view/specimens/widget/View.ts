import {
  AXES,
  contains,
  type Axis,
  type Dimension,
  type Point,
  type Rectangle,
} from '../../../../core/shapes.js';
import type { Alignment } from '../../../../core/view/View.js';
import { inUnits, LINE, type BarPolicy, type Traits } from '../Traits.js';
import { Bars } from './Bars.js';
import { Content } from './Content.js';
import { Drag } from './Drag.js';
import { Gestures } from './Gestures.js';
import { Hold } from './Hold.js';
import type { Desk } from './Host.js';
import { Keys } from './Keys.js';
import { Layout } from './Layout.js';
import { perAxis, type PerAxis } from './PerAxis.js';
import { Revealer } from './Revealer.js';
import { Scroller } from './Scroller.js';
import { Wheel } from './Wheel.js';

const PLACE_IN_PARENT: Point = { x: 10, y: 10 };

/** An error of the widget, as opposed to one of its adapter. */
export class LibraryError extends Error {}

/** A correct scroll view: its parts, its place, and the calls that it takes. */
export class View {
  readonly traits: Traits;
  readonly screen: Desk<View>;
  readonly parent: View | undefined;
  readonly line: number;
  readonly layout: Layout;
  readonly scroller = new Scroller(this);
  readonly bars = new Bars(this);
  readonly content = new Content(this);
  readonly gestures = new Gestures(this);
  readonly drag = new Drag(this);
  readonly hold = new Hold(this);
  readonly wheel = new Wheel(this);
  readonly keys = new Keys(this);
  readonly revealer = new Revealer(this);
  /** From the corner of the screen, or of the parent's content. */
  place: Point;
  visible = true;
  enabled = true;

  constructor(traits: Traits, screen: Desk<View>, parent: View | undefined) {
    this.traits = traits;
    this.screen = screen;
    this.parent = parent;
    this.line = inUnits(traits, LINE);
    this.layout = new Layout(traits);
    this.place = parent ? PLACE_IN_PARENT : { x: inUnits(traits, 50), y: inUnits(traits, 30) };
  }

  open(size: Dimension, content: Dimension): void {
    this.layout.size = size;
    this.layout.wanted = content;
    this.layout.arrange();
    this.scroller.open();
  }

  origin(): Point {
    const from = this.parent?.content.origin() ?? { x: 0, y: 0 };
    return { x: from.x + this.place.x, y: from.y + this.place.y };
  }

  toScreen(local: Rectangle): Rectangle {
    const { x, y } = this.origin();
    return { x: x + local.x, y: y + local.y, width: local.width, height: local.height };
  }

  frame(): Rectangle {
    return this.toScreen({ x: 0, y: 0, ...this.layout.size });
  }

  viewport(): Rectangle {
    return this.toScreen(this.layout.viewport);
  }

  /** What is disabled takes no more input than what is hidden. */
  isShowing(): boolean {
    return this.visible && this.enabled && (this.parent?.isShowing() ?? true);
  }

  /** Whether input at the point comes to this view. */
  reaches(point: Point): boolean {
    if (!this.isShowing() || !contains(this.frame(), point) || this.isClippedAt(point))
      return false;
    const { views } = this.screen;
    return !views
      .slice(views.indexOf(this) + 1)
      .some((later) => later.parent === this.parent && later.reaches(point));
  }

  isClippedAt(point: Point): boolean {
    return this.parent !== undefined && !this.parent.content.showsAt(point);
  }

  setSize(size: Dimension): void {
    this.layout.size = size;
    this.rearrange();
  }

  setContentSize(size: Dimension): void {
    this.layout.wanted = size;
    this.rearrange();
  }

  setContentAspect(ratio: number): void {
    this.layout.wanted = ratio;
    this.rearrange();
  }

  replaceContent(size: Dimension): void {
    this.layout.wanted = size;
    this.rearrange();
    if (!this.traits.replacingRewinds) return;
    for (const axis of AXES) this.scroller.jump(axis, this.scroller.start(axis));
    this.drag.regrip();
  }

  setBarPolicy(policy: PerAxis<BarPolicy>): void {
    this.layout.policy = policy;
    this.rearrange();
  }

  scrollTo(offset: PerAxis<number>): void {
    for (const axis of AXES) this.scroller.request(axis, offset[axis]);
  }

  scrollBy(distance: PerAxis<number>): void {
    this.scrollTo(perAxis((axis) => this.scroller.offset(axis) + distance[axis]));
  }

  scrollToEnd(axis: Axis): void {
    this.scroller.request(axis, this.layout.max[axis]);
    this.scroller.wasSentToEnd ||= axis === 'Y';
  }

  followEnd(): void {
    this.scrollToEnd('Y');
    this.scroller.follows = true;
  }

  setPinned(header: number, footer: number): void {
    this.layout.pinned = { header, footer };
    this.rearrange();
  }

  reveal(area: Rectangle, align: Alignment): void {
    const shown = this.revealer.show(area, align);
    const { x, y } = this.place;
    this.parent?.reveal({ ...shown, x: x + shown.x, y: y + shown.y }, 'nearest');
  }

  translate(dx: number, dy: number): void {
    this.place = { x: this.place.x + dx, y: this.place.y + dy };
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    for (const view of this.screen.views) if (!view.isShowing()) view.gestures.end();
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
    for (const view of this.screen.views) if (!view.isShowing()) view.gestures.end();
  }

  rearrange(): void {
    const before = this.layout.max;
    this.layout.arrange();
    for (const axis of AXES) this.scroller.adapt(axis, before[axis]);
    this.gestures.adapt();
  }
}
