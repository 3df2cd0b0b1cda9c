import type { Image } from './Image.js';

/** An image held as one row for each band of equal rows. The whole of it is made only when asked for. */
export class BandedImage implements Image {
  readonly height: number;
  private whole: Buffer | undefined;

  /** Band `n` is row `n` of `rows`, and covers from `edges[n]` up to `edges[n + 1]`. */
  constructor(
    readonly width: number,
    readonly rows: Buffer,
    readonly edges: readonly number[],
    private readonly allocate: (bytes: number) => Buffer,
  ) {
    this.height = edges.at(-1) ?? 0;
  }

  get data(): Buffer {
    return (this.whole ??= this.expand());
  }

  private expand(): Buffer {
    const rowBytes = this.width * 4;
    const whole = this.allocate(rowBytes * this.height);
    for (let band = 0; band + 1 < this.edges.length; band++) {
      const row = this.rows.subarray(band * rowBytes, (band + 1) * rowBytes);
      whole.fill(row, (this.edges[band] ?? 0) * rowBytes, (this.edges[band + 1] ?? 0) * rowBytes);
    }
    return whole;
  }
}
