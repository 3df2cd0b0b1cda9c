import { crc32 } from 'node:zlib';

/** docs/recording.md describes the format. The odd bytes show up a transfer in text mode. */
export const MAGIC = Buffer.from('\x89SPREC\r\n', 'latin1');
export const VERSION = 1;
export const PREAMBLE_BYTES = MAGIC.length + 1;

/** A record's first byte. Any step can be `json`; the rest are short forms of the common ones. */
export const RECORD = {
  end: 0,
  header: 1,
  json: 2,
  move: 3,
  moveBy: 4,
  press: 5,
  release: 6,
  wheel: 7,
  shiftWheel: 8,
  tick: 9,
  key: 10,
} as const;

export const BUTTONS = ['left', 'middle', 'right'] as const;

export const KEYS = [
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'PageUp',
  'PageDown',
  'Home',
  'End',
];

const CRC_TABLE = Int32Array.from(
  { length: 256 },
  (_, byte) => ~crc32(Uint8Array.of(byte), 0xffffffff),
);

/** CRC-32, as a signed int. For a record of a few bytes, a call into zlib costs more than the sum does. */
export function continueChecksum(
  checksum: number,
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  let sum = ~checksum;
  for (let at = start; at < end; at++)
    sum = (CRC_TABLE[(sum ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (sum >>> 8);
  return ~sum;
}

/** Guards a record's length, so that a damaged length is not taken for a file cut short. */
export function lengthCheck(length: number): number {
  if (length < 0x80) return length ^ 0xa5;
  return crc32(String(length)) & 0xff;
}
