/** The code points below U+10000 that a TrueType font has a glyph for, from its format 4 `cmap`. */
export function readCharacterMap(font: Buffer): Set<number> {
  const table = findSubtable(font);
  const bytesPerArray = font.readUInt16BE(table + 6);
  const covered = new Set<number>();
  for (let at = 0; at < bytesPerArray; at += 2) {
    const last = font.readUInt16BE(table + 14 + at);
    const first = font.readUInt16BE(table + 16 + bytesPerArray + at);
    const delta = font.readUInt16BE(table + 16 + 2 * bytesPerArray + at);
    const rangeOffsetAt = table + 16 + 3 * bytesPerArray + at;
    const rangeOffset = font.readUInt16BE(rangeOffsetAt);
    for (let code = first; code <= last && code < 0xffff; code++) {
      const base =
        rangeOffset === 0
          ? code
          : font.readUInt16BE(rangeOffsetAt + rangeOffset + 2 * (code - first));
      if (base !== 0 && ((base + delta) & 0xffff) !== 0) covered.add(code);
    }
  }
  return covered;
}

function findSubtable(font: Buffer): number {
  for (let entry = 12; entry < 12 + 16 * font.readUInt16BE(4); entry += 16) {
    if (font.toString('latin1', entry, entry + 4) !== 'cmap') continue;
    const cmap = font.readUInt32BE(entry + 8);
    for (let index = 0; index < font.readUInt16BE(cmap + 2); index++) {
      const table = cmap + font.readUInt32BE(cmap + 8 + 8 * index);
      if (font.readUInt16BE(table) === 4) return table;
    }
  }
  throw new Error('the font has no format 4 character map');
}
