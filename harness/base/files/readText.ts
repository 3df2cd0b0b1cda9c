import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { InputError } from '../errors/InputError.js';
import { messageOf } from '../errors/messageOf.js';
import { LIMITS } from '../limits.js';

const PIECE = 65_536;
const LIMIT = `${LIMITS.fileBytes / 2 ** 20} MiB`;

export function cannotRead(file: string, cause: unknown): InputError {
  return new InputError(`cannot be read: ${messageOf(cause)}.`, { file });
}

export function readBytes(file: string): Buffer {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) return readStream(file);
    if (stats.size <= LIMITS.fileBytes) return readFileSync(file);
    throw new Error(`it is ${stats.size} bytes, and the limit is ${LIMIT}`);
  } catch (error) {
    throw cannotRead(file, error);
  }
}

/** A pipe or a device has no size, and may have no end. */
function readStream(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(LIMITS.fileBytes + 1);
    for (let length = 0; length < bytes.length;) {
      const read = readSync(descriptor, bytes, length, bytes.length - length, null);
      if (read === 0) return bytes.subarray(0, length);
      length += read;
    }
    throw new Error(`it is longer than the limit of ${LIMIT}`);
  } finally {
    closeSync(descriptor);
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Every line ends in LF afterwards. */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decode(bytes, file).replace(/^\uFEFF+/, '');
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    const place = { file, line: lineAt(text, nul) };
    throw new InputError(
      'there is a NUL byte: this is binary data or UTF-32, not UTF-8 or UTF-16 text.',
      place,
    );
  }
  return text.includes('\r') ? withLineFeeds(text) : text;
}

/** A piece at a time, since a replacement keeps all its matches in memory. */
function withLineFeeds(text: string): string {
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE + Number(text[start + PIECE] === '\n');
    pieces.push(text.slice(start, end).split('\r\n').join('\n').split('\r').join('\n'));
  }
  return pieces.join('');
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) if (text.charCodeAt(at) === 0x0a) line++;
  return line;
}

/** Decoding changes nothing before the first bad byte. */
function firstBadByte(bytes: Buffer): number {
  const mended = Buffer.from(bytes.toString('utf8'));
  let at = 0;
  while (at < bytes.length && bytes[at] === mended[at]) at++;
  return at;
}

function decode(bytes: Buffer, file: string): string {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  if (littleEndian || bigEndian) {
    if (bytes.length % 2 !== 0)
      throw new InputError('it looks like UTF-16, but ends in half a character.', { file });
    return (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  }
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const line = lineAt(bytes.toString('latin1'), firstBadByte(bytes));
  throw new InputError(
    'this is not valid UTF-8. If the file is in a legacy code page such as Windows-1252, save it again with the UTF-8 encoding.',
    { file, line },
  );
}
