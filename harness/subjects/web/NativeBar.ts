import type { Axis, Box, Span } from '../../browser/geometry.js';
import { lengthOf, onWholePixels, slice } from '../../browser/boxes.js';
import { crop, DOUBT, pixelsOf, ThumbReader } from '../../browser/ThumbReader.js';
import type { Pixels } from '../../browser/ThumbReader.js';
import type { Bar } from '../../browser/Agent.js';
import type { Controls } from './Controls.js';

/** Pixels of scrolling that move any thumb. */
const LEAST_TO_SHOW = 8;

export type Dye = 'custom' | 'standard' | null;

/** One of the browser's own bars. Its track is taken to be where its thumb is seen to travel. */
export class NativeBar {
  /** What its arrows and margins take from each end. */
  private insets = { start: 0, end: 0 };
  private readonly thumbs = new ThumbReader();
  private readonly lengths = new Map<string, number>();

  private constructor(
    private readonly controls: Controls,
    private readonly axis: Axis,
    private readonly isDrawn: boolean,
  ) {}

  /**  `null` if that cannot be made out. */
  static async measure(
    controls: Controls,
    axis: Axis,
    go: (share: number) => Promise<void>,
  ): Promise<NativeBar | null> {
    const bar = new NativeBar(controls, axis, true);
    const thumbs: Span[] = [];
    for (const share of [0, 0.5, 1]) {
      await go(share);
      const { offset, maxOffset } = controls.reading.state;
      const at = axis === 'vertical' ? 1 : 0;
      const isAtEnd = Math.abs(offset[at] - share * maxOffset[at]) <= DOUBT;
      const thumb = isAtEnd || share === 0.5 ? await bar.findThumb() : null;
      if (!thumb) return null;
      thumbs.push(thumb);
    }
    const [first, , last] = thumbs;
    const lengths = thumbs.map(({ from, to }) => to - from);
    const gutter = bar.gutter();
    if (!first || !last || !gutter || Math.max(...lengths) - Math.min(...lengths) >= 1) return null;
    bar.insets = { start: first.from, end: lengthOf(gutter, bar.axis) - last.to };
    return bar;
  }

  /** Undyed, it looks the same at both ends, even under the pointer: its styles give it no thumb. */
  static async ifBlank(
    controls: Controls,
    axis: Axis,
    go: (share: number) => Promise<void>,
  ): Promise<NativeBar | null> {
    const bar = new NativeBar(controls, axis, false);
    const pictures: Uint8Array[] = [];
    const offsets: number[] = [];
    for (const share of [0, 1]) {
      await go(share);
      const gutter = bar.gutter();
      if (!gutter) return null;
      const [x, y, width, height] = gutter;
      const along = share * (lengthOf(gutter, bar.axis) - 8) + 4;
      await controls.move(
        axis === 'vertical' ? [x + (width >> 1), y + along] : [x + along, y + (height >> 1)],
      );
      pictures.push((await bar.picture(gutter)).data);
      offsets.push(controls.reading.state.offset[axis === 'vertical' ? 1 : 0]);
    }
    const [first, second] = pictures;
    const hasMoved = Math.max(...offsets) - Math.min(...offsets) >= LEAST_TO_SHOW;
    return hasMoved && first && second && Buffer.compare(first, second) === 0 ? bar : null;
  }

  /** `null` while it is not there, or not whole in sight. */
  async read(): Promise<Bar | null> {
    const gutter = this.gutter();
    if (!gutter) return null;
    const track = slice(gutter, this.axis, {
      from: this.insets.start,
      to: lengthOf(gutter, this.axis) - this.insets.end,
    });
    if (!this.isDrawn) return { track, thumb: null };
    const thumb = await this.findThumb();
    return thumb && { track, thumb: slice(gutter, this.axis, thumb) };
  }

  /** The same bar, in a page that has loaded anew. */
  on(controls: Controls): NativeBar {
    const bar = new NativeBar(controls, this.axis, this.isDrawn);
    bar.insets = this.insets;
    return bar;
  }

  forget(): void {
    this.thumbs.forget();
  }

  private gutter(): Box | undefined {
    const box = this.controls.reading.gutters[this.axis];
    return box && onWholePixels(box);
  }

  private async findThumb(): Promise<Span | null> {
    const gutter = this.gutter();
    if (!gutter) return null;
    const { offset, maxOffset } = this.controls.reading.state;
    const look = { axis: this.axis, insets: this.insets };
    const seen = await this.thumbs.read(gutter, look, () => this.picture(gutter), [
      gutter,
      offset,
      maxOffset,
    ]);
    return seen && seen !== 'covered'
      ? this.steady(seen, JSON.stringify([gutter, maxOffset]), gutter)
      : null;
  }

  /** A picture tells a length only to a pixel, so one that close to the last is the same. */
  private steady(seen: Span, sizes: string, gutter: Box): Span {
    const length = this.lengths.get(sizes) ?? seen.to - seen.from;
    this.lengths.set(sizes, length);
    if (Math.abs(seen.to - seen.from - length) > 1) return seen;
    const from =
      seen.from > this.insets.start
        ? Math.min(seen.to, lengthOf(gutter, this.axis) - this.insets.end) - length
        : seen.from;
    return { from, to: from + length };
  }

  /** To take a part, the browser shifts its viewport, and would take that for a move of a dragging pointer. */
  private async picture(box: Box): Promise<Pixels> {
    const { tab, reading } = this.controls;
    const windowSize = this.controls.isDragging() ? tab.driver.windowSize() : null;
    const part = windowSize ? undefined : { box, scrolled: reading.windowScroll };
    const whole = pixelsOf(await tab.guard(tab.driver.screenshot(part)));
    return windowSize ? crop(whole, box, whole.width / windowSize[0]) : whole;
  }
}
