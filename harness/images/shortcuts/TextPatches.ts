import type { PaintCommand } from '../../../core/paint/DisplayList.js';
import { intersection } from '../../../core/shapes.js';
import type { Rectangle } from '../../../core/shapes.js';
import { BoundedCache } from '../draw/BoundedCache.js';
import type { Image } from '../Image.js';
import { areaOf } from '../draw/Rasteriser.js';
import type { Rasteriser } from '../draw/Rasteriser.js';
import { fontKey } from '../draw/typefaces.js';

const MAX_KEPT_BYTES = 2 ** 24;

/** The finished pixels of the area of one text. */
export interface Patch {
  readonly area: Rectangle;
  readonly image: Image;
}

/** Draws the areas of texts, and keeps them: most labels are the same in the next frame, or have only moved. */
export class TextPatches {
  private readonly kept = new BoundedCache<Image>(MAX_KEPT_BYTES, ({ data }) => data.length);

  constructor(private readonly rasteriser: Rasteriser) {}

  of(commands: readonly PaintCommand[], area: Rectangle): Patch {
    const seen = seenIn(area, commands);
    let key = '';
    for (const command of seen) key += keyOf(command);
    const image = this.kept.get(key, () => this.rasteriser.draw(seen, area));
    return { area, image };
  }
}

/** The commands that show in an area, cut to it and measured from its corner. */
function seenIn(area: Rectangle, commands: readonly PaintCommand[]): PaintCommand[] {
  const seen: PaintCommand[] = [];
  for (const command of commands) {
    if (!overlap(areaOf(command), area)) continue;
    const part = fromCornerOf(area, intersection(areaOf(command), area));
    if (command.type === 'text') {
      seen.push({ ...command, clip: part, box: fromCornerOf(area, command.box) });
    } else {
      if (part.width === area.width && part.height === area.height) seen.length = 0;
      seen.push({ ...command, area: part });
    }
  }
  return seen;
}

/** All that decides what is drawn, so that nothing can change unnoticed. */
function keyOf(command: PaintCommand): string {
  const filled = `${command.color} ${spell(areaOf(command))}`;
  if (command.type === 'fill') return `${filled};`;
  const { box, alignment, font, text } = command;
  return `${filled} ${spell(box)} ${alignment} ${fontKey(font)} ${text.length} ${text};`;
}

function spell({ x, y, width, height }: Rectangle): string {
  return `${x} ${y} ${width} ${height}`;
}

/** Neither may be empty. */
function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function fromCornerOf(outer: Rectangle, inner: Rectangle): Rectangle {
  return { x: inner.x - outer.x, y: inner.y - outer.y, width: inner.width, height: inner.height };
}
