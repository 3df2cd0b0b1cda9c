import { ListImage } from '../draw/ListImage.js';
import { bytesOf, pixelsOf } from '../Image.js';
import type { Image } from '../Image.js';
import { PngImage } from '../png/PngImage.js';
import { hasDisplayList } from './hasDisplayList.js';
import { hasSameBytes } from './hasSameBytes.js';
import { PlainRows } from './PlainRows.js';

/**
 * Passes a frame without decoding the golden: by their bytes, or by comparing every pixel with the
 * inflated rows in place. No stored digest is trusted. `false` only means that the slow way must decide.
 */
export function matchesPng(golden: PngImage, image: Image): boolean {
  if (golden.width !== image.width || golden.height !== image.height) return false;
  if (image instanceof PngImage && hasSameBytes(golden, image)) return true;
  const rows = PlainRows.read(golden);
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
