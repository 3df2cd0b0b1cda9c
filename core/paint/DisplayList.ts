import type { Font } from '../font/Font.js';
import { intersection, isEmpty, rectangle, toPixels } from '../shapes.js';
import type { Dimension, Rectangle } from '../shapes.js';

/** An opaque colour, `#rrggbb`. */
export type Color = string;

export type TextAlignment = 'LEFT' | 'CENTER' | 'RIGHT';

export interface TextStyle {
  readonly font: Font;
  readonly color: Color;
  readonly alignment: TextAlignment;
}

export interface FillCommand {
  readonly type: 'fill';
  readonly area: Rectangle;
  readonly color: Color;
}

/** One line, centred vertically in `box` and cut to `clip`. */
export interface TextCommand extends TextStyle {
  readonly type: 'text';
  readonly text: string;
  readonly box: Rectangle;
  readonly clip: Rectangle;
}

export type PaintCommand = FillCommand | TextCommand;

/** What to draw, back to front. Every area is on whole pixels and already clipped. */
export class DisplayList {
  readonly commands: PaintCommand[] = [];
  private clip: Rectangle;

  constructor(readonly size: Dimension) {
    this.clip = rectangle(0, 0, size.width, size.height);
  }

  fill(area: Rectangle, color: Color): void {
    const visible = intersection(toPixels(area), this.clip);
    if (!isEmpty(visible)) this.commands.push({ type: 'fill', area: visible, color });
  }

  /** A one-pixel line just inside the area. */
  outline(area: Rectangle, color: Color): void {
    const { x, y, width, height } = toPixels(area);
    if (isEmpty({ width, height })) return;
    this.fill(rectangle(x, y, width, 1), color);
    this.fill(rectangle(x, y + height - 1, width, 1), color);
    this.fill(rectangle(x, y, 1, height), color);
    this.fill(rectangle(x + width - 1, y, 1, height), color);
  }

  text(text: string, area: Rectangle, style: TextStyle): void {
    const box = toPixels(area);
    const clip = intersection(box, this.clip);
    if (!isEmpty(clip)) this.commands.push({ type: 'text', text, box, clip, ...style });
  }

  clipped(area: Rectangle, paint: () => void): void {
    const outer = this.clip;
    this.clip = intersection(toPixels(area), outer);
    try {
      paint();
    } finally {
      this.clip = outer;
    }
  }
}
