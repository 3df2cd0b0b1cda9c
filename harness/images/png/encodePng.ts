import { constants, deflateSync } from 'node:zlib';
import { pixelsOf } from '../Image.js';
import type { Image } from '../Image.js';
import { COLOR_TYPE, NO_DATA, strideOf, uint32s, writeChunks } from './chunks.js';
import type { Chunk } from './chunks.js';

const END: Chunk = { type: 'IEND', data: NO_DATA };

/** Past this, zlib's usual effort can take many seconds on a grainy picture. */
const MAX_BYTES_TO_SQUEEZE = 16 * 2 ** 20;

export interface Encoding {
  readonly extra?: readonly Chunk[];
  /** A third of the time for a third more bytes: for a picture that nobody keeps. */
  readonly hasty?: boolean;
}

/** With a palette where the colours fit in one, and no row filters: `matchesPng` is fast on these. */
export function encodePng(image: Image, { extra = [], hasty = false }: Encoding = {}): Buffer {
  const indexed = toPalette(image);
  const rows = indexed?.rows ?? rgbaRows(image);
  const level =
    hasty || rows.length >= MAX_BYTES_TO_SQUEEZE
      ? constants.Z_BEST_SPEED
      : constants.Z_DEFAULT_COMPRESSION;
  return writeChunks([
    indexed ? header(image, COLOR_TYPE.palette, indexed.depth) : header(image, COLOR_TYPE.rgba, 8),
    ...(indexed?.chunks ?? []),
    ...extra,
    { type: 'IDAT', data: deflateSync(rows, { level }) },
    END,
  ]);
}

/** Gathers frames of one size into an animated PNG, which browsers and issue trackers show. */
export class Animation {
  private readonly frames: { readonly data: Buffer; ms: number }[] = [];
  private first: Chunk | undefined;

  add(image: Image, ms: number): void {
    this.first ??= header(image, COLOR_TYPE.rgba, 8);
    const data = deflateSync(rgbaRows(image));
    const last = this.frames.at(-1);
    if (last?.data.equals(data)) last.ms += ms;
    else this.frames.push({ data, ms });
  }

  frameCount(): number {
    return this.frames.length;
  }

  encode(): Buffer {
    if (!this.first) throw new Error('an animation needs a frame');
    const size = this.first.data.subarray(0, 8);
    let sequence = 0;
    const chunks = this.frames.flatMap(({ data, ms }, index) => {
      const delay = Math.min(ms, 0xffff) * 0x10000 + 1000;
      const control = Buffer.concat([
        uint32s(sequence++),
        size,
        uint32s(0, 0, delay),
        Buffer.alloc(2),
      ]);
      const pixels =
        index === 0
          ? { type: 'IDAT', data }
          : { type: 'fdAT', data: Buffer.concat([uint32s(sequence++), data]) };
      return [{ type: 'fcTL', data: control }, pixels];
    });
    return writeChunks([
      this.first,
      { type: 'acTL', data: uint32s(this.frames.length, 0) },
      ...chunks,
      END,
    ]);
  }
}

function header({ width, height }: Image, colorType: number, depth: number): Chunk {
  return {
    type: 'IHDR',
    data: Buffer.concat([uint32s(width, height), Buffer.of(depth, colorType, 0, 0, 0)]),
  };
}

function rgbaRows({ width, height, data }: Image): Buffer {
  const stride = width * 4;
  const rows = Buffer.alloc((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return rows;
}

function toPalette(image: Image): { rows: Buffer; depth: number; chunks: Chunk[] } | null {
  const { width, height } = image;
  const pixels = pixelsOf(image);
  const rows = Buffer.alloc((width + 1) * height);
  const indexes = new Map<number, number>();
  let color = NaN;
  let index = 0;
  for (let y = 0, from = 0, to = 1; y < height; y++, to++) {
    for (let x = 0; x < width; x++) {
      const pixel = pixels[from++] ?? 0;
      if (pixel !== color) {
        color = pixel;
        index = indexes.get(color) ?? indexes.size;
        if (index > 255) return null;
        if (index === indexes.size) indexes.set(color, index);
      }
      rows[to++] = index;
    }
  }
  const rgba = new Uint8Array(Int32Array.from(indexes.keys()).buffer);
  const alphas = Buffer.from(rgba.filter((_, at) => at % 4 === 3));
  const chunks = [{ type: 'PLTE', data: Buffer.from(rgba.filter((_, at) => at % 4 !== 3)) }];
  if (alphas.some((alpha) => alpha !== 255)) chunks.push({ type: 'tRNS', data: alphas });
  return indexes.size > 16
    ? { rows, depth: 8, chunks }
    : { rows: twoToAByte(rows, width, height), depth: 4, chunks };
}

/** Half the bytes for every later check to inflate. */
function twoToAByte(rows: Buffer, width: number, height: number): Buffer {
  const packed = Buffer.alloc(strideOf(width, 4) * height);
  for (let y = 0, to = 1; y < height; y++, to++) {
    const start = y * (width + 1) + 1;
    for (let x = 0; x < width; x += 2)
      packed[to++] =
        ((rows[start + x] ?? 0) << 4) | (x + 1 < width ? (rows[start + x + 1] ?? 0) : 0);
  }
  return packed;
}
