import { toDecodedImage } from '../images/toImage.js';
import { lengthOf } from './boxes.js';
import type { Axis, Box, Span } from './geometry.js';

/** The least difference in a colour channel that tells a thumb from its track. */
const CONTRAST = 24;
/** Pixels that an edge, blended or rounded, may leave in doubt. */
export const DOUBT = 2;
/** Pixels at each end that may be an arrow button, where that has not been measured. */
const LONGEST_ARROW = 24;
const MOST_REMEMBERED = 50_000;

/** The browser's own bars begin to repeat when they have been held this long, by the real clock. */
export const REPEAT_MS = 250;

export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** How a bar is known to look. */
export interface BarLook {
  readonly axis: Axis;
  /** What its arrows and margins take from each end. */
  readonly insets: { readonly start: number; readonly end: number };
  /**
   * With this, the bar is in the browser's own colours and that thick, and its thumb is what differs
   * from its rim. Without it, the thumb is dyed magenta and the track green.
   */
  readonly plainThickness?: number;
}

/** From the start of the gutter; `null` if there is no thumb. */
export type Sighting = Span | null | 'covered';

/** Reads the thumb of the browser's own bars. The DOM tells only the room that they take, so this needs a picture. */
export class ThumbReader {
  private readonly seen = new Map<string, Sighting>();

  /** The browser draws the same thumb for the same numbers, so with `numbers` it is pictured once. */
  async read(
    gutter: Box,
    look: BarLook,
    picture: () => Promise<Pixels>,
    numbers?: unknown,
  ): Promise<Sighting> {
    const key = JSON.stringify([look.axis, gutter[2], gutter[3], numbers]);
    const known = this.seen.get(key);
    if (known !== undefined) return known;
    const sighting = findThumb(await picture(), lengthOf(gutter, look.axis), look);
    if (this.seen.size >= MOST_REMEMBERED) this.forget();
    if (numbers !== undefined) this.seen.set(key, sighting);
    return sighting;
  }

  forget(): void {
    this.seen.clear();
  }
}

/** `picture` shows just the gutter, which is `length` CSS pixels long. */
export function findThumb(picture: Pixels, length: number, look: BarLook): Sighting {
  const line = lineAlong(picture, look);
  const density = line.length / length;
  const { start, end } = look.insets;
  const [first, last] = [start * density, line.length - end * density];
  // A run is followed past the track's ends, or a thumb that sticks out would look right.
  const runs = [...line.matchAll(/T+/g)]
    .filter(
      (run) =>
        look.plainThickness === undefined ||
        (run.index < last && run.index + run[0].length > first),
    )
    .toSorted((a, b) => b[0].length - a[0].length);
  const arrows = new RegExp(`^.{0,${LONGEST_ARROW}}\\?|\\?.{0,${LONGEST_ARROW}}$`, 'g');
  const track = start + end > 0 ? line.slice(first, last) : line.replace(arrows, '');
  const isCovered =
    look.plainThickness === undefined
      ? track.includes('?'.repeat(DOUBT * density + 1))
      : runs.length > 1;
  const [run] = runs;
  if (isCovered) return 'covered';
  return run ? { from: run.index / density, to: (run.index + run[0].length) / density } : null;
}

/** A letter for each pixel of the bar's middle line: `T` for the thumb, `-` for the track, and `?` for neither. */
function lineAlong({ width, height, data }: Pixels, { axis, plainThickness }: BarLook): string {
  const [length, thickness] = axis === 'vertical' ? [height, width] : [width, height];
  const colourAt = (along: number, across: number): Uint8Array => {
    const at = 4 * (axis === 'vertical' ? along * width + across : across * width + along);
    return data.subarray(at, at + 3);
  };
  const letterAt = (along: number): string => {
    if (plainThickness !== undefined) {
      // A view that is narrower than its bar shows the bar's far side.
      const rim = colourAt(along, thickness - 1);
      const middle = colourAt(along, thickness - 1 - (plainThickness >> 1));
      return middle.some((channel, at) => Math.abs(channel - (rim[at] ?? 0)) >= CONTRAST)
        ? 'T'
        : '-';
    }
    const [red = 0, green = 0, blue = 0] = colourAt(along, thickness >> 1);
    if (Math.min(red, blue) - green >= CONTRAST) return 'T';
    return green - Math.max(red, blue) >= CONTRAST ? '-' : '?';
  };
  return Array.from({ length }, (_, along) => letterAt(along)).join('');
}

export function pixelsOf(png: Uint8Array): Pixels {
  const { width, height, data } = toDecodedImage(png);
  return { width, height, data: new Uint8Array(data) };
}

/** `density` is the picture's pixels to one of the box. */
export function crop({ width, data }: Pixels, box: Box, density = 1): Pixels {
  const [x = 0, y = 0, across = 0, down = 0] = box.map((each) => Math.round(each * density));
  const rows = Array.from({ length: down }, (_, row) =>
    data.subarray(4 * ((y + row) * width + x), 4 * ((y + row) * width + x + across)),
  );
  return { width: across, height: down, data: Buffer.concat(rows) };
}
