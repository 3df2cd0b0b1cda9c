import { ListImage } from '../draw/ListImage.js';
import { bytesOf, pixelsOf } from '../Image.js';
import type { Image } from '../Image.js';
import { hasDisplayList } from './hasDisplayList.js';
import { PlainRows } from './PlainRows.js';

/**
 * The one way into this folder, which only saves time. For a passing frame, it inflates a PNG of the form that we write, and compares every
 * pixel in place. No stored digest is trusted. `false` only means that the slow way must decide.
 */
export function matchesPng(png: Buffer, image: Image): boolean {
  const rows = PlainRows.read(png, image);
  if (!rows) return false;
  return (image instanceof ListImage ? hasDisplayList(rows, image) : null) ?? hasImage(rows, image);
}

function hasImage(rows: PlainRows, image: Image): boolean {
  const { width, height } = image;
  const bytes = bytesOf(image);
  const pixels = pixelsOf(image);
  const length = width * 4;
  for (let y = 0, start = 0; y < height; y++, start += length) {
    // Most rows of a widget repeat the one above, which has matched already.
    const matches =
      y > 0 && rows.repeat(y, y + 1)
        ? bytes.compare(bytes, start - length, start, start, start + length) === 0
        : rows.hasPixels(y, 0, width, pixels, y * width);
    if (!matches) return false;
  }
  return true;
}
