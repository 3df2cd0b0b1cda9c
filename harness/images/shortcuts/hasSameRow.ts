import type { Image } from '../Image.js';

/** Whether the first `count` pixels of row `y` are stored alike, so that none needs measuring. */
export function hasSameRow(golden: Image, frame: Image, y: number, count: number): boolean {
  const [ours, theirs] = golden.samples
    ? [golden.samples, frame.samples]
    : [golden.data, frame.data];
  if (!theirs) return false;
  const size = 4 * ours.BYTES_PER_ELEMENT;
  const rowOf = ({ buffer, byteOffset }: ArrayBufferView, width: number): Buffer =>
    Buffer.from(buffer, byteOffset + size * y * width, size * count);
  return rowOf(ours, golden.width).equals(rowOf(theirs, frame.width));
}
