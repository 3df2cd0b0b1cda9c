import { toDecodedImage } from '../../images/toImage.js';
import type { Axis, Bar, Box } from './Agent.js';
import type { Controls } from './Controls.js';

/** The least by which a dyed pixel's green differs from its red and blue. */
const DYE = 24;
/** Pixels that an edge, blended or rounded, may leave in doubt. */
const DOUBT = 2;

/** Pixels of scrolling that move any thumb. */
const LEAST_TO_SHOW = 8;

interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** Along a bar, from the start of its gutter. */
interface Span {
  readonly from: number;
  readonly to: number;
}

/** One of the browser's own bars. The DOM tells only the room that it takes, so its thumb is read from pictures. */
export class NativeBar {
  /** What its arrows and margins take from each end. */
  private insets = { start: 0, end: 0 };
  private readonly thumbs = new Map<string, Span | null>();
  private readonly lengths = new Map<string, number>();

  private constructor(
    private readonly controls: Controls,
    private readonly axis: Axis,
    private readonly isDrawn: boolean,
  ) {}

  /** The track is where the thumb is seen to travel. `null` if that cannot be made out. */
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
    bar.insets = { start: first.from, end: bar.lengthOf(gutter) - last.to };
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
      const along = share * (bar.lengthOf(gutter) - 8) + 4;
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
    const track = this.slice(gutter, {
      from: this.insets.start,
      to: this.lengthOf(gutter) - this.insets.end,
    });
    if (!this.isDrawn) return { track, thumb: null };
    const thumb = await this.findThumb();
    return thumb && { track, thumb: this.slice(gutter, thumb) };
  }

  forget(): void {
    this.thumbs.clear();
  }

  /** On the whole pixels where it is painted. */
  private gutter(): Box | undefined {
    const box = this.controls.reading.gutters[this.axis];
    if (!box) return undefined;
    const [x, y] = [Math.round(box[0]), Math.round(box[1])];
    return [x, y, Math.round(box[0] + box[2]) - x, Math.round(box[1] + box[3]) - y];
  }

  private async findThumb(): Promise<Span | null> {
    const gutter = this.gutter();
    if (!gutter) return null;
    const { offset, maxOffset } = this.controls.reading.state;
    // The browser draws the same thumb for the same numbers.
    const key = JSON.stringify([gutter, offset, maxOffset]);
    if (!this.thumbs.has(key)) {
      const seen = this.thumbIn(await this.picture(gutter), gutter);
      this.thumbs.set(key, seen && this.steady(seen, JSON.stringify([gutter, maxOffset]), gutter));
    }
    return this.thumbs.get(key) ?? null;
  }

  /** A picture tells a length only to a pixel, so one that close to the last is the same. */
  private steady(seen: Span, sizes: string, gutter: Box): Span {
    const length = this.lengths.get(sizes) ?? seen.to - seen.from;
    this.lengths.set(sizes, length);
    if (Math.abs(seen.to - seen.from - length) > 1) return seen;
    const from =
      seen.from > this.insets.start
        ? Math.min(seen.to, this.lengthOf(gutter) - this.insets.end) - length
        : seen.from;
    return { from, to: from + length };
  }

  /** To take a part, the browser shifts its viewport, and would take that for a move of a dragging pointer. */
  private async picture(box: Box): Promise<Pixels> {
    const { tab, reading } = this.controls;
    const windowSize = this.controls.isDragging() ? tab.driver.windowSize() : null;
    const part = windowSize ? undefined : { box, scrolled: reading.windowScroll };
    const { width, height, data } = toDecodedImage(await tab.guard(tab.driver.screenshot(part)));
    const whole = { width, height, data: new Uint8Array(data) };
    return windowSize ? crop(whole, box, width / windowSize[0]) : whole;
  }

  /** The longest magenta run on the middle line, unless something is drawn over the track. */
  private thumbIn({ width, height, data }: Pixels, gutter: Box): Span | null {
    const isVertical = this.axis === 'vertical';
    const length = isVertical ? height : width;
    const density = length / this.lengthOf(gutter);
    const line = Array.from({ length }, (_, along) => {
      const at = 4 * (isVertical ? along * width + (width >> 1) : (height >> 1) * width + along);
      const [red = 0, green = 0, blue = 0] = data.subarray(at, at + 3);
      return Math.min(red, blue) - green >= DYE
        ? 'T'
        : green - Math.max(red, blue) >= DYE
          ? '-'
          : '?';
    }).join('');
    const [run] = [...line.matchAll(/T+/g)].toSorted((a, b) => b[0].length - a[0].length);
    const inTrack = line.slice(this.insets.start * density, length - this.insets.end * density);
    const isMeasured = this.insets.start + this.insets.end > 0;
    const isCovered = (
      isMeasured ? inTrack : inTrack.replace(/^.{0,24}\?|\?.{0,24}$/g, '')
    ).includes('?'.repeat(DOUBT * density + 1));
    if (!run || isCovered) return null;
    return { from: run.index / density, to: (run.index + run[0].length) / density };
  }

  private lengthOf(box: Box): number {
    return this.axis === 'vertical' ? box[3] : box[2];
  }

  private slice([x, y, width, height]: Box, { from, to }: Span): Box {
    return this.axis === 'vertical'
      ? [x, y + from, width, to - from]
      : [x + from, y, to - from, height];
  }
}

function crop({ width, data }: Pixels, box: Box, density: number): Pixels {
  const [x = 0, y = 0, across = 0, down = 0] = box.map((each) => Math.round(each * density));
  const rows = Array.from({ length: down }, (_, row) =>
    data.subarray(4 * ((y + row) * width + x), 4 * ((y + row) * width + x + across)),
  );
  return { width: across, height: down, data: Buffer.concat(rows) };
}
