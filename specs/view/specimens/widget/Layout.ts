import {
  extent,
  otherAxis,
  rectangle,
  type Axis,
  type Dimension,
  type Rectangle,
} from '../../../../core/shapes.js';
import { inUnits, LINE, type BarPolicy, type Traits } from '../Traits.js';
import { perAxis, type PerAxis } from './PerAxis.js';

/** Less than this is an error of floating point, not an overflow. */
export const EPSILON = 1e-7;

/** Which bars show, and how the view's room is shared out. Rectangles start at the view's corner. */
export class Layout {
  private readonly traits: Traits;
  readonly thickness: number;
  readonly padding: number;
  size: Dimension = { width: 0, height: 0 };
  /** The content's size, or its aspect if it reflows. */
  wanted: Dimension | number = 0;
  /** Heights that stay at the two ends of the viewport, and lie before and after the content. */
  pinned = { header: 0, footer: 0 };
  policy: Readonly<PerAxis<BarPolicy>>;
  shown: PerAxis<boolean> = { X: false, Y: false };
  viewport = rectangle(0, 0, 0, 0);
  contentSize: Dimension = { width: 0, height: 0 };
  max: PerAxis<number> = { X: 0, Y: 0 };

  constructor(traits: Traits) {
    this.traits = traits;
    this.thickness = inUnits(traits, traits.barThickness);
    this.padding = inUnits(traits, traits.padding);
    this.policy = traits.barPolicy;
  }

  arrange(): void {
    this.shown = this.chooseBars();
    this.viewport = this.viewportWith(this.shown);
    this.contentSize = this.contentIn(this.viewport);
    this.max = perAxis((axis) => this.range(axis));
  }

  /** Bars are only ever added, so content that reflows cannot make them oscillate. */
  chooseBars(): PerAxis<boolean> {
    let shown = { X: false, Y: false };
    for (let pass = 0; pass < 3; pass++) {
      const before = shown;
      shown = perAxis((axis) => before[axis] || this.wantsBar(axis, before));
    }
    return shown;
  }

  wantsBar(axis: Axis, shown: PerAxis<boolean>): boolean {
    if (this.traits.bars === 'none' || !this.traits.axes.includes(axis)) return false;
    if (this.policy[axis] !== 'asNeeded') return this.policy[axis] === 'always';
    return this.overflows(axis, this.viewportWith(shown));
  }

  overflows(axis: Axis, viewport: Dimension): boolean {
    return this.excess(axis, viewport) > EPSILON;
  }

  /** How far the content could move in that viewport; negative if it has room to spare. */
  excess(axis: Axis, viewport: Dimension): number {
    if (axis === 'X' && typeof this.wanted === 'number') return 0;
    const { header, footer } = this.pinnedOn(axis);
    const length = header + extent(this.contentIn(viewport), axis) + footer;
    const excess = length + 2 * this.padding - extent(viewport, axis);
    if (axis === 'X' || !this.traits.overscroll) return excess;
    return Math.max(excess, length + this.padding - inUnits(this.traits, LINE));
  }

  pinnedOn(axis: Axis): Layout['pinned'] {
    return axis === 'Y' ? this.pinned : { header: 0, footer: 0 };
  }

  scrolls(axis: Axis): boolean {
    const isDisabled = this.traits.neverStopsScrolling && this.policy[axis] === 'never';
    return this.traits.axes.includes(axis) && !isDisabled;
  }

  range(axis: Axis): number {
    return this.rangeIn(axis, this.viewport);
  }

  rangeIn(axis: Axis, viewport: Dimension): number {
    const excess = this.excess(axis, viewport);
    if (!this.scrolls(axis) || excess <= EPSILON) return 0;
    const grain = this.grain(axis);
    return grain ? Math.ceil((excess - EPSILON) / grain) * grain : excess;
  }

  /** Offsets are multiples of this, unless it is 0. */
  grain(axis: Axis): number {
    if (axis === 'Y' && this.traits.wholeLines) return inUnits(this.traits, LINE);
    return this.traits.wholeNumbers ? 1 : 0;
  }

  contentIn(viewport: Dimension): Dimension {
    if (typeof this.wanted !== 'number') return this.wanted;
    const width = Math.max(0, viewport.width - 2 * this.padding);
    const height = width * this.wanted;
    return { width, height: this.traits.wholeNumbers ? Math.round(height) : height };
  }

  /** What the border and the header leave to the viewport and the bars. */
  room(): Rectangle {
    const { width, height } = this.size;
    const border = inUnits(this.traits, this.traits.border);
    const top = border + inUnits(this.traits, this.traits.header);
    return rectangle(
      Math.min(border, width),
      Math.min(top, height),
      Math.max(0, width - 2 * border),
      Math.max(0, height - top - border),
    );
  }

  /** The breadth that the bar of this axis takes from the viewport. */
  gutter(axis: Axis, shown: PerAxis<boolean>): number {
    const { traits } = this;
    const isKept = axis === 'Y' && traits.stableGutter && this.policy.Y !== 'never';
    if (traits.bars !== 'beside' || !(shown[axis] || isKept)) return 0;
    return this.thickness + inUnits(traits, traits.barSpacing);
  }

  viewportWith(shown: PerAxis<boolean>): Rectangle {
    const room = this.room();
    const lostWidth = Math.min(room.width, this.gutter('Y', shown));
    const lostHeight = Math.min(room.height, this.gutter('X', shown));
    return rectangle(
      room.x + (this.traits.barOnLeft ? lostWidth : 0),
      room.y + (this.traits.barOnTop ? lostHeight : 0),
      room.width - lostWidth,
      room.height - lostHeight,
    );
  }

  /** The length that the bar of this axis leaves to the other one. */
  corner(axis: Axis): number {
    const other = otherAxis(axis);
    if (this.traits.bars === 'overlay') return this.shown[other] ? this.thickness : 0;
    return this.gutter(other, this.shown);
  }

  /** Where the bar lies, or would lie if it were shown. */
  barArea(axis: Axis): Rectangle {
    const { barOnLeft, barOnTop } = this.traits;
    const { x, y, width, height } = this.room();
    const corner = Math.min(this.corner(axis), axis === 'X' ? width : height);
    const breadth = Math.min(this.thickness, axis === 'X' ? height : width);
    return axis === 'X'
      ? rectangle(
          barOnLeft ? x + corner : x,
          barOnTop ? y : y + height - breadth,
          width - corner,
          breadth,
        )
      : rectangle(
          barOnLeft ? x : x + width - breadth,
          barOnTop ? y + corner : y,
          breadth,
          height - corner,
        );
  }
}
