import { deflateSync } from 'node:zlib';
import { uint32s, writeChunks } from '../png/chunks.js';

const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** An opaque image as another program might save it, written from the PNG specification. */
export function foreignPng(
  { width, height, data },
  { grey = false, depth = 8, interlaced = false, lowByteEdit = -1 },
) {
  const rows = [];
  for (const [left, top, across, down] of interlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    if (left >= width) continue;
    for (let y = top; y < height; y += down) {
      rows.push(0);
      for (let x = left; x < width; x += across) {
        const at = y * width + x;
        for (const sample of data.subarray(at * 4, at * 4 + (grey ? 1 : 3))) {
          rows.push(
            ...(depth === 16 ? [sample, at === lowByteEdit ? sample ^ 1 : sample] : [sample]),
          );
        }
      }
    }
  }
  const header = { width, height, depth, colorType: grey ? 0 : 2, interlaced };
  return pngOf(header, deflateSync(Buffer.from(rows)), [{ type: 'gAMA', data: uint32s(45_455) }]);
}

/** Whatever it is given, with good checksums. */
export function pngOf(
  { width, height, depth = 8, colorType = 6, interlaced = false },
  deflated,
  extra = [],
) {
  const form = Buffer.of(depth, colorType, 0, 0, Number(interlaced));
  return writeChunks([
    { type: 'IHDR', data: Buffer.concat([uint32s(width, height), form]) },
    ...extra,
    { type: 'IDAT', data: deflated },
    { type: 'IEND', data: Buffer.alloc(0) },
  ]);
}
