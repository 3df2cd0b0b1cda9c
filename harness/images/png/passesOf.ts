import { strideOf } from './chunks.js';
import type { Header } from './readHeader.js';

/** The pixels from `left` and `top` on, `across` and `down` apart, stored as a picture of their own. */
export interface Pass {
  readonly left: number;
  readonly top: number;
  readonly across: number;
  readonly down: number;
  readonly columns: number;
  readonly rows: number;
  readonly stride: number;
}

const WHOLE = [[0, 0, 1, 1]] as const;
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

export function passesOf({ width, height, depth, channels, interlaced }: Header): Pass[] {
  return (interlaced ? ADAM7 : WHOLE)
    .map(([left, top, across, down]) => {
      const columns = Math.ceil((width - left) / across);
      const rows = Math.ceil((height - top) / down);
      const stride = strideOf(columns, depth * channels);
      return { left, top, across, down, columns, rows, stride };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
}
