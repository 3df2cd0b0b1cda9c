import { readFileSync } from 'node:fs';
import { bytesOf } from '../../images/Image.js';
import type { Image } from '../../images/Image.js';
import { PngError, readChunks } from '../../images/png/chunks.js';
import { encodePng } from '../../images/png/encodePng.js';

/** Keeps the page small enough to open. */
const MAX_CHARACTERS = 48 * 1024 * 1024;

/** Each distinct picture once. When it is full, further pictures have no index. */
export class ImagePool {
  readonly images: string[] = [];
  private readonly indexes = new Map<string, number>();
  private characters = 0;
  private last: { readonly image: Image; readonly index: number | undefined } | undefined;

  addImage(image: Image): number | undefined {
    const { last } = this;
    if (last?.image.width === image.width && bytesOf(last.image).equals(bytesOf(image)))
      return last.index;
    // A subject may reuse its buffer.
    this.last = {
      image: { width: image.width, height: image.height, data: Uint8Array.from(image.data) },
      index: this.add(encodePng(image)),
    };
    return this.last.index;
  }

  /** A merged report may name files that are on another machine, or are no PNGs. */
  addFile(file: string | undefined): number | undefined {
    try {
      if (file === undefined) return undefined;
      const png = readFileSync(file);
      readChunks(png);
      return this.add(png);
    } catch (error) {
      if (error instanceof PngError || (error instanceof Error && 'code' in error))
        return undefined;
      throw error;
    }
  }

  private add(png: Buffer): number | undefined {
    const base64 = png.toString('base64');
    if (!this.indexes.has(base64) && this.characters < MAX_CHARACTERS) {
      this.characters += base64.length;
      this.indexes.set(base64, this.images.push(base64) - 1);
    }
    return this.indexes.get(base64);
  }
}
