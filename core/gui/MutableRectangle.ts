import type { Rectangle } from '../shapes.js';

export class MutableRectangle implements Rectangle {
  constructor(
    public x: number,
    public y: number,
    public width: number,
    public height: number,
  ) {}

  static copyOf({ x, y, width, height }: Rectangle): MutableRectangle {
    return new MutableRectangle(x, y, width, height);
  }

  /** Grows, if it must, to hold `other`. */
  enclose({ x, y, width, height }: Rectangle): this {
    const right = Math.max(this.x + this.width, x + width);
    const bottom = Math.max(this.y + this.height, y + height);
    this.x = Math.min(this.x, x);
    this.y = Math.min(this.y, y);
    this.width = right - this.x;
    this.height = bottom - this.y;
    return this;
  }
}
