import type { Image } from '../Image.js';
import { readChunks } from './chunks.js';
import type { Chunk } from './chunks.js';
import { decodePng, inflateRows } from './decodePng.js';
import { readHeader } from './readHeader.js';
import type { Header } from './readHeader.js';

/**
 * The image of a PNG. Its checksums and header are checked at once, and it is decoded only when
 * `data` is read; either may throw a `PngError`.
 */
export class PngImage implements Image {
  readonly width: number;
  readonly height: number;
  readonly chunks: readonly Chunk[];
  readonly header: Header;
  private rows: Buffer | undefined;
  private whole: Image | undefined;

  constructor(readonly bytes: Buffer) {
    this.chunks = readChunks(bytes);
    this.header = readHeader(this.chunks);
    this.width = this.header.width;
    this.height = this.header.height;
  }

  get data(): Image['data'] {
    return this.decode().data;
  }

  get samples(): Image['samples'] {
    return this.decode().samples;
  }

  /** Valid until it is decoded. */
  inflated(): Buffer {
    return (this.rows ??= inflateRows(this.header, this.chunks));
  }

  decode(): Image {
    if (this.whole) return this.whole;
    const rows = this.inflated();
    this.rows = undefined;
    return (this.whole = decodePng(this.header, this.chunks, rows));
  }
}
