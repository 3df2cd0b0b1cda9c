/** Rows of RGBA bytes, not premultiplied. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
  /** From a 16-bit PNG: the pixels whose colour no 8-bit frame can have. */
  readonly inexact?: ReadonlySet<number>;
}

export function bytesOf({ data }: Image): Buffer {
  return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
}

/** One number a pixel, in this machine's byte order. */
export function pixelsOf({ data }: Pick<Image, 'data'>): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

const PIXEL = new Int32Array(1);
const PIXEL_BYTES = new Uint8Array(PIXEL.buffer);

/** The number that `pixelsOf` gives for this colour. */
export function pixelOf(red: number, green: number, blue: number, alpha: number): number {
  PIXEL_BYTES[0] = red;
  PIXEL_BYTES[1] = green;
  PIXEL_BYTES[2] = blue;
  PIXEL_BYTES[3] = alpha;
  return PIXEL[0] ?? 0;
}

/** The image in the top left corner of a larger, transparent one. */
export function padded(image: Image, width: number, height: number): Image {
  const data = new Uint8Array(width * height * 4);
  const rowBytes = image.width * 4;
  for (let y = 0; y < image.height; y++)
    data.set(image.data.subarray(y * rowBytes, (y + 1) * rowBytes), y * width * 4);
  return { width, height, data };
}
