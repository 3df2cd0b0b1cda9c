import { INT_MAX, INT_MIN, toInt } from '../numbers.js';
import { findFace, STYLE_NAMES } from './faces.js';

const DEFAULT_SIZE = 12;

/** `java.awt.Font`: a name, a style and a size in points, one point to a pixel. */
export class Font {
  static readonly PLAIN = 0;
  static readonly BOLD = 1;
  static readonly ITALIC = 2;
  static readonly DIALOG = 'Dialog';
  static readonly DIALOG_INPUT = 'DialogInput';
  static readonly SANS_SERIF = 'SansSerif';
  static readonly SERIF = 'Serif';
  static readonly MONOSPACED = 'Monospaced';

  /** Stands in for Java's system properties, which `getFont` reads. */
  static readonly properties = new Map<string, string>();

  protected readonly name: string;
  protected readonly style: number;
  protected readonly size: number;
  protected readonly pointSize: number;

  constructor(name: string | null, style: number, size: number) {
    this.name = name ?? 'Default';
    this.style = STYLE_NAMES[style] === undefined ? Font.PLAIN : style;
    this.size = toInt(size);
    this.pointSize = this.size;
  }

  /** Reads `name-style-size` or `name style size`; the style and the size may be left out. */
  static decode(description: string | null): Font {
    if (description === null) return new Font(Font.DIALOG, Font.PLAIN, DEFAULT_SIZE);
    const separator = description.lastIndexOf('-') > description.lastIndexOf(' ') ? '-' : ' ';
    const words = description.split(separator);
    const isNamed = (): boolean => words.length > 2 || (words.length === 2 && words[0] !== '');
    const size = isNamed() ? parseSize(words.at(-1) ?? '') : null;
    if (size !== null) words.pop();
    const style = words.length > 1 ? STYLE_NAMES.indexOf(words.at(-1)?.toLowerCase() ?? '') : -1;
    if (style >= 0 || (words.length > 1 && words.at(-1) === '')) words.pop();
    return new Font(words.join(separator), Math.max(0, style), size ?? DEFAULT_SIZE);
  }

  static getFont(
    property: string,
    fallback: Font | null = null,
    properties: ReadonlyMap<string, string> = Font.properties,
  ): Font | null {
    const description = properties.get(property);
    return description === undefined ? fallback : Font.decode(description);
  }

  getName(): string {
    return this.name;
  }

  getFamily(): string {
    return findFace(this.name, this.style).family;
  }

  getFontName(): string {
    return findFace(this.name, this.style).name;
  }

  getStyle(): number {
    return this.style;
  }

  getSize(): number {
    return this.size;
  }

  getSize2D(): number {
    return this.pointSize;
  }

  isPlain(): boolean {
    return this.style === Font.PLAIN;
  }

  isBold(): boolean {
    return (this.style & Font.BOLD) !== 0;
  }

  isItalic(): boolean {
    return (this.style & Font.ITALIC) !== 0;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Font)) return false;
    return other.name === this.name && other.style === this.style && other.size === this.size;
  }

  hashCode(): number {
    let hash = 0;
    for (let index = 0; index < this.name.length; index++) {
      hash = (Math.imul(hash, 31) + this.name.charCodeAt(index)) | 0;
    }
    return hash ^ this.style ^ this.size;
  }

  toString(): string {
    const style = STYLE_NAMES[this.style];
    return `java.awt.Font[family=${this.getFamily()},name=${this.name},style=${style},size=${this.size}]`;
  }
}

/** `null` where the word is no size at all, and so belongs to the style or the name. */
function parseSize(word: string): number | null {
  if (word === '') return DEFAULT_SIZE;
  const size = /^[+-]?\d+$/.test(word) ? Number(word) : NaN;
  if (!(size >= INT_MIN && size <= INT_MAX)) return null;
  return size > 0 ? size : DEFAULT_SIZE;
}
