import { Scrollbar } from '../awt/Scrollbar.js';
import { barBeside } from '../bar/barBeside.js';
import type { Screen } from '../screen/Screen.js';
import { AXES, extent, rectangle } from '../shapes.js';
import type { Axis, Dimension } from '../shapes.js';
import { VIEW_AT } from './View.js';
import type { BarState, View, ViewState } from './View.js';

const THICKNESS = 17;

/** Two AWT Scrollbars beside a viewport, set up as their documentation says. */
export class ScrollbarView implements View {
  private readonly bars = {
    X: new Scrollbar(Scrollbar.HORIZONTAL),
    Y: new Scrollbar(Scrollbar.VERTICAL),
  };
  private viewport = rectangle(VIEW_AT.x, VIEW_AT.y, 0, 0);
  private content: Dimension = { width: 0, height: 0 };

  constructor(screen: Screen) {
    screen.add(this.bars.Y);
    screen.add(this.bars.X);
  }

  setSize(width: number, height: number): void {
    this.viewport = rectangle(VIEW_AT.x, VIEW_AT.y, width, height);
    this.update();
  }

  setContentSize(width: number, height: number): void {
    this.content = { width, height };
    this.update();
  }

  scrollTo(x: number, y: number): void {
    this.bars.X.setValue(x);
    this.bars.Y.setValue(y);
  }

  getState(): ViewState {
    const { X, Y } = this.bars;
    return {
      offset: { x: X.getValue(), y: Y.getValue() },
      maxOffset: {
        x: X.getMaximum() - X.getVisibleAmount(),
        y: Y.getMaximum() - Y.getVisibleAmount(),
      },
      viewport: this.viewport,
      horizontal: this.barState('X'),
      vertical: this.barState('Y'),
    };
  }

  private barState(axis: Axis): BarState {
    const { track, thumb } = this.bars[axis].getParts();
    return { track, thumb };
  }

  private update(): void {
    for (const axis of AXES) {
      const bar = this.bars[axis];
      const { x, y, width, height } = barBeside(this.viewport, axis, THICKNESS);
      bar.setBounds(x, y, width, height);
      bar.setValues(bar.getValue(), extent(this.viewport, axis), 0, extent(this.content, axis));
      bar.setBlockIncrement(extent(this.viewport, axis));
    }
  }
}
