/** A stand-in for your library: a vertical scroll view with a bar on its right. Delete it when yours is in. */

export const BAR_WIDTH = 12;
export const MIN_THUMB = 16;
const WHEEL_STEP = 30;

export class ToyView {
  width = 0;
  height = 0;
  contentHeight = 0;
  offset = 0;
  private grab: { y: number; offset: number } | null = null;

  get maxOffset(): number {
    return Math.max(0, this.contentHeight - this.height);
  }

  get thumbLength(): number {
    const share = this.height / Math.max(1, this.height, this.contentHeight);
    return Math.min(this.height, Math.max(MIN_THUMB, this.height * share));
  }

  get thumbTop(): number {
    return this.maxOffset === 0
      ? 0
      : ((this.height - this.thumbLength) * this.offset) / this.maxOffset;
  }

  resize(width: number, height: number, contentHeight: number): void {
    Object.assign(this, { width, height, contentHeight });
    this.scrollTo(this.offset);
  }

  scrollTo(offset: number): void {
    this.offset = Math.max(0, Math.min(this.maxOffset, offset));
  }

  mouseDown(x: number, y: number): void {
    if (!this.contains(x, y) || x < this.width - BAR_WIDTH) return;
    if (y < this.thumbTop) this.scrollTo(this.offset - this.height);
    else if (y >= this.thumbTop + this.thumbLength) this.scrollTo(this.offset + this.height);
    else this.grab = { y, offset: this.offset };
  }

  mouseMove(y: number): void {
    const free = this.height - this.thumbLength;
    if (this.grab && free > 0)
      this.scrollTo(this.grab.offset + ((y - this.grab.y) * this.maxOffset) / free);
  }

  mouseUp(): void {
    this.grab = null;
  }

  wheel(x: number, y: number, notches: number): void {
    if (this.contains(x, y)) this.scrollTo(this.offset + notches * WHEEL_STEP);
  }

  private contains(x: number, y: number): boolean {
    return x >= 0 && x < this.width && y >= 0 && y < this.height;
  }
}
