import type { Bands } from './findBands.js';
import type { Image } from './Image.js';

/** An image held as one row for each band of equal rows. The whole of it is made only when asked for. */
export class BandedImage implements Image {
  readonly height: number;
  private whole: Buffer | undefined;

  constructor(
    readonly width: number,
    readonly rows: Buffer,
    readonly bands: Bands,
    private readonly allocate: (bytes: number) => Buffer,
  ) {
    this.height = bands.edges.at(-1) ?? 0;
  }

  get data(): Buffer {
    return (this.whole ??= this.expand());
  }

  private expand(): Buffer {
    const rowBytes = this.width * 4;
    const whole = this.allocate(rowBytes * this.height);
    const { edges, rowOf } = this.bands;
    rowOf.forEach((row, band) => {
      const pixels = this.rows.subarray(row * rowBytes, (row + 1) * rowBytes);
      whole.fill(pixels, (edges[band] ?? 0) * rowBytes, (edges[band + 1] ?? 0) * rowBytes);
    });
    return whole;
  }
}
