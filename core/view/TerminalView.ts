import { ScrollBar } from '../lanterna/ScrollBar.js';
import { barBeside } from '../bar/barBeside.js';
import { rectangle, slice } from '../shapes.js';
import type { Axis } from '../shapes.js';
import type { BarState, View, ViewState } from './View.js';

/** Two Lanterna bars beside a viewport. The unit is a cell. */
export class TerminalView implements View {
  private readonly bars = { X: new ScrollBar('HORIZONTAL'), Y: new ScrollBar('VERTICAL') };
  private viewport = rectangle(0, 0, 0, 0);

  setSize(width: number, height: number): void {
    this.viewport = rectangle(0, 0, width, height);
    this.bars.X.setSize({ columns: width, rows: 1 });
    this.bars.Y.setSize({ columns: 1, rows: height });
  }

  setContentSize(width: number, height: number): void {
    this.bars.X.setScrollMaximum(width);
    this.bars.Y.setScrollMaximum(height);
  }

  scrollTo(x: number, y: number): void {
    this.bars.X.setScrollPosition(x);
    this.bars.Y.setScrollPosition(y);
  }

  getState(): ViewState {
    const { X, Y } = this.bars;
    return {
      offset: { x: X.getScrollPosition(), y: Y.getScrollPosition() },
      maxOffset: { x: largestPosition(X), y: largestPosition(Y) },
      viewport: this.viewport,
      horizontal: this.barState('X'),
      vertical: this.barState('Y'),
    };
  }

  private barState(axis: Axis): BarState | null {
    const cells = this.bars[axis].getCells();
    if (cells.length <= 2) return null;
    const bounds = barBeside(this.viewport, axis, 1);
    const first = cells.indexOf('█');
    return {
      track: slice(bounds, axis, 1, cells.length - 2),
      thumb: slice(bounds, axis, first, cells.lastIndexOf('█') - first + 1),
    };
  }
}

function largestPosition(bar: ScrollBar): number {
  return Math.max(0, bar.getScrollMaximum() - bar.getViewSize());
}
