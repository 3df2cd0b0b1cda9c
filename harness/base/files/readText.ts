import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../errors/InputError.js';
import { messageOf } from '../errors/messageOf.js';
import { LIMITS } from '../limits.js';

export function cannotRead(file: string, cause: unknown): InputError {
  return new InputError(`cannot be read: ${messageOf(cause)}.`, { file });
}

export function readBytes(file: string): Buffer {
  try {
    const { size } = statSync(file);
    if (size <= LIMITS.fileBytes) return readFileSync(file);
    throw new Error(`it is ${size} bytes, and the limit is ${LIMITS.fileBytes / 2 ** 20} MiB`);
  } catch (error) {
    throw cannotRead(file, error);
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Every line ends in LF afterwards. */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decode(bytes, file).replace(/^\uFEFF+/, '');
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    const place = { file, line: text.slice(0, nul).split('\n').length };
    throw new InputError(
      'there is a NUL byte: this is binary data or UTF-32, not UTF-8 or UTF-16 text.',
      place,
    );
  }
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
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
  const lines = bytes.toString('latin1').split('\n');
  const line = 1 + lines.findIndex((each) => !isUtf8(Buffer.from(each, 'latin1')));
  throw new InputError(
    'this is not valid UTF-8. If the file is in a legacy code page such as Windows-1252, save it again with the UTF-8 encoding.',
    { file, line },
  );
}
