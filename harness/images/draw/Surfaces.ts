import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Dimension } from '../../../core/shapes.js';
import { canvasLibrary } from './canvasLibrary.js';

const MAX_SMALL_PIXELS = 2 ** 16;
const SHORTEST_SIDE = 64;

type Surface = Dimension & { readonly context: SKRSContext2D };

/**
 * Canvases to draw on again and again. To read a few pixels takes as long as the whole canvas is
 * large, so small pictures have small ones.
 */
export class Surfaces {
  private readonly small = new Map<string, Surface>();
  private large: Surface | undefined;

  /** At least this large, with whatever was drawn on it last. */
  contextFor(needed: Dimension): SKRSContext2D {
    const isSmall = needed.width * needed.height <= MAX_SMALL_PIXELS;
    return (isSmall ? this.smallFor(needed) : this.largeFor(needed)).context;
  }

  private smallFor(needed: Dimension): Surface {
    const [width, height] = [roundUp(needed.width), roundUp(needed.height)];
    const key = `${width} ${height}`;
    const surface = this.small.get(key) ?? makeSurface(width, height);
    this.small.set(key, surface);
    return surface;
  }

  /** It only grows, so that it is seldom made anew. */
  private largeFor(needed: Dimension): Surface {
    const width = Math.max(needed.width, this.large?.width ?? 0);
    const height = Math.max(needed.height, this.large?.height ?? 0);
    if (this.large?.width !== width || this.large.height !== height)
      this.large = makeSurface(width, height);
    return this.large;
  }
}

function roundUp(side: number): number {
  return Math.max(SHORTEST_SIDE, 2 ** Math.ceil(Math.log2(side)));
}

function makeSurface(width: number, height: number): Surface {
  return { width, height, context: canvasLibrary().createCanvas(width, height).getContext('2d') };
}
