import type { PaintCommand, TextCommand } from '../../../core/paint/DisplayList.js';
import { intersection, isEmpty, rectangle } from '../../../core/shapes.js';
import type { Rectangle } from '../../../core/shapes.js';
import { BoundedCache } from './BoundedCache.js';
import { baselineOf, startOf } from './drawText.js';
import type { Rasteriser } from './Rasteriser.js';
import { fontKey } from './typefaces.js';

/** Such a text runs from left to right, every face has it, and its ink stays within an em of it. */
const SHORT_AND_LATIN = /^[ -~\u00a0-\u00ac\u00ae-\u017f]{1,100}$/;
const MAX_SIZE = 48;
const DIGIT_OR_STRETCH = /\d|\D+/g;
const MAX_KEPT_BYTES = 2 ** 22;
const BYTES_OF_EXTENT = 200;

interface Extent {
  readonly width: number;
  /** Measured from the start of the baseline. */
  readonly ink: Rectangle;
}

/**
 * Sets each digit of a label apart, on a whole pixel. A number is what changes from frame to frame,
 * and so its pieces have been drawn before.
 */
export class Typesetter {
  private readonly extents = new BoundedCache<Extent>(MAX_KEPT_BYTES, () => BYTES_OF_EXTENT);

  constructor(private readonly rasteriser: Rasteriser) {}

  set(commands: readonly PaintCommand[]): PaintCommand[] {
    const set: PaintCommand[] = [];
    for (const command of commands) {
      if (command.type === 'text' && hasDigitsToSet(command)) set.push(...this.piecesOf(command));
      else set.push(command);
    }
    return set;
  }

  /** Each is cut to its own ink, so that it seldom reaches into a neighbour's area. */
  private piecesOf(command: TextCommand): TextCommand[] {
    const { box, clip } = command;
    const texts = command.text.match(DIGIT_OR_STRETCH) ?? [];
    const measured = texts.map((text) => ({ text, extent: this.extentOf(text, command) }));
    const wholeWidth = measured.reduce((sum, { extent }) => sum + extent.width, 0);
    const baseline = baselineOf(command);
    let x = startOf(command, wholeWidth);
    const pieces: TextCommand[] = [];
    for (const { text, extent } of measured) {
      const { width, ink } = extent;
      const inked = rectangle(x + ink.x, baseline + ink.y, ink.width, ink.height);
      const shown = intersection(inked, clip);
      if (!isEmpty(shown))
        pieces.push(pieceOf(command, text, rectangle(x, box.y, width, box.height), shown));
      x += width;
    }
    return pieces;
  }

  /** The canvas smooths edges differently for each colour, so the ink depends on that too. */
  private extentOf(text: string, command: TextCommand): Extent {
    const { font, color } = command;
    return this.extents.get(`${color} ${fontKey(font)} ${text}`, () => {
      const em = font.getSize();
      const width = this.rasteriser.widthOf(text, font);
      const margin = em + 2;
      const sheet = rectangle(0, 0, width + 2 * margin, em + 2 * margin);
      const sample = pieceOf(command, text, rectangle(margin, margin, width, em), sheet);
      const ink = this.rasteriser.inkOf(sample);
      return { width, ink: { ...ink, x: ink.x - margin, y: ink.y - baselineOf(sample) } };
    });
  }
}

function hasDigitsToSet({ text, font }: TextCommand): boolean {
  const size = font.getSize();
  return size > 0 && size <= MAX_SIZE && SHORT_AND_LATIN.test(text) && /\d/.test(text);
}

function pieceOf(whole: TextCommand, text: string, box: Rectangle, clip: Rectangle): TextCommand {
  return { type: 'text', text, box, clip, font: whole.font, color: whole.color, alignment: 'LEFT' };
}
