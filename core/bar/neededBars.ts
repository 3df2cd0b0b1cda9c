import type { Axis, Dimension } from '../shapes.js';

export type ShownBars = Readonly<Record<Axis, boolean>>;

/** The fewest bars that content needs in the room, given that each takes from the other axis. */
export function neededBars(room: Dimension, content: Dimension, thickness: number): ShownBars {
  const tooWide = content.width > room.width;
  const tooTall = content.height > room.height;
  return {
    X: tooWide || (tooTall && content.width > room.width - thickness),
    Y: tooTall || (tooWide && content.height > room.height - thickness),
  };
}
