import { Canvas } from '../awt/Canvas.js';
import { ScrollPane } from '../awt/ScrollPane.js';
import type { Screen } from '../screen/Screen.js';
import type { Axis } from '../shapes.js';
import { VIEW_AT } from './View.js';
import type { BarState, View, ViewState } from './View.js';

/** An AWT ScrollPane with bars as needed. */
export class ScrollPaneView implements View {
  private readonly pane = new ScrollPane();
  private readonly child = this.pane.add(new Canvas());

  constructor(screen: Screen) {
    screen.add(this.pane);
  }

  setSize(width: number, height: number): void {
    this.pane.setBounds(VIEW_AT.x, VIEW_AT.y, width, height);
    this.pane.doLayout();
  }

  setContentSize(width: number, height: number): void {
    this.child.setPreferredSize({ width, height });
    this.pane.doLayout();
  }

  scrollTo(x: number, y: number): void {
    this.pane.setScrollPosition(x, y);
  }

  getState(): ViewState {
    const { pane } = this;
    const { x, y } = this.child.getRectangle();
    return {
      offset: pane.getScrollPosition(),
      maxOffset: {
        x: pane.getHAdjustable().range().highest,
        y: pane.getVAdjustable().range().highest,
      },
      viewport: pane.getViewport(),
      horizontal: this.barState('X'),
      vertical: this.barState('Y'),
      contentOrigin: { x, y },
    };
  }

  private barState(axis: Axis): BarState | null {
    const parts = this.pane.getBarParts(axis);
    return parts && { track: parts.track, thumb: parts.thumb };
  }
}
