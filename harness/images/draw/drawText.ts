import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Font } from '../../../core/font/Font.js';
import type { TextCommand } from '../../../core/paint/DisplayList.js';
import { loadFace } from './typefaces.js';
import type { LoadedFace } from './typefaces.js';

const MAX_SIZE = 1000;
const MAX_CHARACTERS = 10_000;
const SHARE_OF_ROOM = { LEFT: 0, CENTER: 0.5, RIGHT: 1 };

export function drawText(context: SKRSContext2D, command: TextCommand): void {
  const { clip } = command;
  context.save();
  context.beginPath();
  context.rect(clip.x, clip.y, clip.width, clip.height);
  context.clip();
  drawUnclippedText(context, command);
  context.restore();
}

/** The canvas would fetch a missing glyph from the machine's fonts, so it is never shown one. */
export function drawUnclippedText(context: SKRSContext2D, command: TextCommand): void {
  const { text, font, alignment } = command;
  const size = sizeOf(font);
  if (size <= 0) return;
  const face = loadFace(font);
  context.font = face.css(size);
  const placeholderWidth = Math.max(4, Math.round(size * 0.7));
  const runs = splitIntoRuns(text.slice(0, MAX_CHARACTERS), face).map((run, at, all) => {
    if (run === null) return { run, width: placeholderWidth };
    // Measuring is a third of a text's cost, and nothing depends on this run's width.
    if (alignment === 'LEFT' && at === all.length - 1) return { run, width: 0 };
    return { run, width: Math.round(context.measureText(run).width) };
  });
  const wholeWidth = runs.reduce((sum, { width }) => sum + width, 0);
  const capitalHeight = capitalHeightOf(font);
  const baseline = baselineOf(command);
  let x = startOf(command, wholeWidth);
  for (const { run, width } of runs) {
    if (run === null)
      drawPlaceholder(context, x + 1, baseline - capitalHeight, width - 2, capitalHeight);
    else context.fillText(run, x, baseline);
    x += width;
  }
}

/** Where a line of this width begins. */
export function startOf({ box, alignment }: TextCommand, width: number): number {
  return box.x + Math.floor((box.width - width) * SHARE_OF_ROOM[alignment]);
}

export function baselineOf({ box, font }: TextCommand): number {
  return box.y + Math.floor((box.height + capitalHeightOf(font)) / 2);
}

function sizeOf(font: Font): number {
  return Math.min(font.getSize(), MAX_SIZE);
}

function capitalHeightOf(font: Font): number {
  return Math.round(sizeOf(font) * 0.7);
}

/** Stretches that the face can draw, and a `null` for each character that it cannot. */
function splitIntoRuns(text: string, face: LoadedFace): (string | null)[] {
  const runs: (string | null)[] = [];
  for (const character of text.normalize()) {
    const last = runs.at(-1);
    if (/\p{C}/u.test(character) || !face.has(character.codePointAt(0) ?? 0)) runs.push(null);
    else if (typeof last === 'string') runs[runs.length - 1] = last + character;
    else runs.push(character);
  }
  return runs;
}

function drawPlaceholder(
  context: SKRSContext2D,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  context.fillRect(x, y, width, 1);
  context.fillRect(x, y + height - 1, width, 1);
  context.fillRect(x, y, 1, height);
  context.fillRect(x + width - 1, y, 1, height);
}
