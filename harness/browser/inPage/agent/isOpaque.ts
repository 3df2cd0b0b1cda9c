import { styleOf } from '../tree.js';

/** Black text under more white than this has less than a third of the contrast that WCAG asks for. */
const HIDING_ALPHA = 0.85;

let brush: OffscreenCanvasRenderingContext2D | null | undefined;

/** The browser paints the colour, so any notation will do. */
export function alphaOf(colour: string): number {
  brush ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!brush) return 0;
  brush.clearRect(0, 0, 1, 1);
  brush.fillStyle = colour;
  brush.fillRect(0, 0, 1, 1);
  return (brush.getImageData(0, 0, 1, 1).data[3] ?? 0) / 255;
}

/** Nothing can be read through its background. */
export function isOpaque(element: Element): boolean {
  const { backgroundColor, opacity } = styleOf(element);
  return alphaOf(backgroundColor) * Number(opacity) >= HIDING_ALPHA;
}
