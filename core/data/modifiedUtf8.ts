import { DecoderException, EncoderException } from '../errors.js';
import type { ByteSink } from './ByteSink.js';
import type { ByteSource } from './ByteSource.js';

/** Java's `writeUTF`: a 16-bit length, each UTF-16 unit on its own, and NUL in two bytes. */
export function writeModifiedUtf8(sink: ByteSink, text: string): void {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  if (bytes.length > 0xffff)
    throw new EncoderException(`${bytes.length} bytes of text exceed 65535`);
  sink.writeShort(bytes.length).append(Uint8Array.from(bytes));
}

export function readModifiedUtf8(source: ByteSource): string {
  const bytes = source.readRaw(source.readChar());
  let at = 0;
  const continuation = (): number => {
    const byte = bytes[at++] ?? 0;
    if (byte >> 6 !== 2) throw new DecoderException('malformed modified UTF-8');
    return byte & 0x3f;
  };
  let text = '';
  while (at < bytes.length) {
    let unit = bytes[at++] ?? 0;
    if (unit >> 5 === 6) unit = ((unit & 0x1f) << 6) | continuation();
    else if (unit >> 4 === 14) unit = ((unit & 0xf) << 12) | (continuation() << 6) | continuation();
    else if (unit >= 0x80) throw new DecoderException('malformed modified UTF-8');
    text += String.fromCharCode(unit);
  }
  return text;
}
