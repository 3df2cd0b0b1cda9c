import { readFileSync } from 'node:fs';
import type { Font } from '../../../core/font/Font.js';
import { findFace } from '../../../core/font/faces.js';
import { resolvePackageFile } from '../../base/files/requireLazily.js';
import { canvasLibrary } from './canvasLibrary.js';
import { readCharacterMap } from './readCharacterMap.js';

const FILE_STYLES = ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'];

export interface LoadedFace {
  /** For the canvas's `font`, at a size in pixels. */
  css(size: number): string;
  has(codePoint: number): boolean;
}

const loaded = new Map<string, LoadedFace>();

/** Fonts with the same key draw alike. The name's length marks where it ends. */
export function fontKey(font: Font): string {
  const name = font.getName();
  return `${font.getSize()} ${font.getStyle()} ${name.length} ${name}`;
}

/** Each face has a family name of its own that no font on the machine has. */
export function loadFace(font: Font): LoadedFace {
  const { typeface, style } = findFace(font.getName(), font.getStyle());
  const family = `scrollproof-${typeface}-${style}`;
  const known = loaded.get(family);
  if (known) return known;
  const variant = FILE_STYLES[style];
  const path = resolvePackageFile(
    `@expo-google-fonts/${typeface.toLowerCase()}/${variant}/${typeface}_${variant}.ttf`,
  );
  if (!canvasLibrary().GlobalFonts.registerFromPath(path, family))
    throw new Error(`${path} cannot be loaded as a font`);
  const covered = readCharacterMap(readFileSync(path));
  const face: LoadedFace = {
    css: (size) => `${style & 2 ? 'italic ' : ''}${style & 1 ? 'bold ' : ''}${size}px "${family}"`,
    has: (codePoint) => covered.has(codePoint),
  };
  loaded.set(family, face);
  return face;
}
