import { contains, X, Y, type Axis, type Point } from './geometry.js';
import { Revealing } from './Revealing.js';

const LINE = 16;

/** The wheel and the keys. */
export abstract class Stepping extends Revealing {
  protected pointer: Point = [0, 0];

  wheel(notches: number, shift: boolean): void {
    if (!contains(this.bounds(), this.pointer)) return;
    const axis = shift ? X : Y;
    this.wheelBy(axis, notches * Math.min(3 * LINE, this.page(axis)));
  }

  key(key: string): void {
    const sign = ['ArrowUp', 'ArrowLeft', 'PageUp'].includes(key) ? -1 : 1;
    if (key === 'Home') this.scrollTo(this.x, 0);
    else if (key === 'End') this.scrollToEnd(Y);
    else if (key.startsWith('Page')) this.step(Y, sign * this.page(Y));
    else if (key.startsWith('Arrow')) {
      const axis = key === 'ArrowLeft' || key === 'ArrowRight' ? X : Y;
      this.step(axis, sign * this.line(axis));
    }
  }

  protected wheelBy(axis: Axis, distance: number): void {
    this.step(axis, distance);
  }

  protected step(axis: Axis, distance: number): void {
    this.interrupt();
    this.scrollBy(axis, distance);
  }

  protected line(axis: Axis): number {
    return Math.min(LINE, this.page(axis));
  }

  /** A little less than what shows, so that nothing passes unseen beneath a header. */
  protected page(axis: Axis): number {
    const room = this.room(axis);
    const headers = axis === X ? [] : this.mounted.filter((row) => this.isHeader(row));
    if (axis === Y && this.pinned) headers.push(this.pinned);
    const covered = headers.reduce((most, row) => Math.max(most, row.height), 0);
    return Math.max(1, Math.floor(0.9 * (covered < room ? room - covered : room)));
  }
}
