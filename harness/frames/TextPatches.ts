import type { PaintCommand } from '../../core/paint/DisplayList.js';
import { intersection, isEmpty } from '../../core/shapes.js';
import type { Rectangle } from '../../core/shapes.js';
import type { Image } from './Image.js';
import { areaOf } from './Rasteriser.js';
import type { Rasteriser } from './Rasteriser.js';

const MAX_KEPT_BYTES = 2 ** 24;

/** The finished pixels of the area of one text. */
export interface Patch {
  readonly area: Rectangle;
  readonly image: Image;
}

/** Draws the areas of texts, and keeps them: most labels are the same in the next frame, or have only moved. */
export class TextPatches {
  private readonly kept = new Map<string, Image>();
  private keptBytes = 0;

  constructor(private readonly rasteriser: Rasteriser) {}

  of(commands: readonly PaintCommand[], area: Rectangle): Patch {
    const seen = seenIn(area, commands);
    // The key is all that is drawn, so that nothing can change unnoticed.
    const key = JSON.stringify(seen);
    let image = this.kept.get(key);
    if (!image) {
      image = this.rasteriser.draw(seen, area);
      this.keep(key, image);
    }
    return { area, image };
  }

  private keep(key: string, image: Image): void {
    if (this.keptBytes > MAX_KEPT_BYTES) {
      this.kept.clear();
      this.keptBytes = 0;
    }
    this.kept.set(key, image);
    this.keptBytes += key.length + image.data.length;
  }
}

/** The commands that show in an area, cut to it and measured from its corner. */
function seenIn(area: Rectangle, commands: readonly PaintCommand[]): PaintCommand[] {
  const seen: PaintCommand[] = [];
  for (const command of commands) {
    const common = intersection(areaOf(command), area);
    if (isEmpty(common)) continue;
    const part = fromCornerOf(area, common);
    if (command.type === 'text') {
      seen.push({ ...command, clip: part, box: fromCornerOf(area, command.box) });
    } else {
      if (part.width === area.width && part.height === area.height) seen.length = 0;
      seen.push({ ...command, area: part });
    }
  }
  return seen;
}

function fromCornerOf(outer: Rectangle, inner: Rectangle): Rectangle {
  return { x: inner.x - outer.x, y: inner.y - outer.y, width: inner.width, height: inner.height };
}
