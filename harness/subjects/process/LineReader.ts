import { LIMITS } from '../../base/limits.js';

/** Cuts a stream into lines, with LF or CRLF, and drops the blank ones. */
export class LineReader {
  private pieces: Buffer[] = [];
  private length = 0;

  /** The lines that this chunk completes, or `null` once a line is over the limit. */
  feed(chunk: Buffer): string[] | null {
    const lines: string[] = [];
    for (let start = 0; start < chunk.length;) {
      const newline = chunk.indexOf(0x0a, start);
      const piece = chunk.subarray(start, newline < 0 ? chunk.length : newline);
      this.length += piece.length;
      if (this.length > LIMITS.replyBytes) return null;
      this.pieces.push(piece);
      if (newline < 0) break;
      // trim() also takes a byte-order mark.
      lines.push(Buffer.concat(this.pieces).toString('utf8').trim());
      this.pieces = [];
      this.length = 0;
      start = newline + 1;
    }
    return lines.filter((line) => line !== '');
  }
}
