import { GuiElement } from '../gui/GuiElement.js';
import type { GuiRoot } from '../gui/GuiRoot.js';
import { GuiScrolling } from '../gui/GuiScrolling.js';
import type { SimpleScrollWindow } from '../gui/GuiScrolling.js';
import type { ScrollWindowBar } from '../gui/ScrollWindow.js';
import type { Axis } from '../shapes.js';
import { VIEW_AT } from './View.js';
import type { BarState, View, ViewState } from './View.js';

/** ModularGui's simple scroll window. Each change is followed by the tick that shows it. */
export class ScrollWindowView implements View {
  private readonly window: SimpleScrollWindow;
  private readonly sheet: GuiElement;

  constructor(private readonly root: GuiRoot) {
    this.window = GuiScrolling.simpleScrollWindow(root, true, true);
    this.window.container.setPos(VIEW_AT.x, VIEW_AT.y);
    const content = this.window.scrolling.getContentElement();
    this.sheet = new GuiElement(content).placeInside(content, 'TOP_LEFT');
  }

  setSize(width: number, height: number): void {
    this.window.container.setSize(width, height);
    this.settle();
  }

  setContentSize(width: number, height: number): void {
    this.sheet.setSize(width, height);
    this.settle();
  }

  scrollTo(x: number, y: number): void {
    this.scrollAxis('X', x);
    this.scrollAxis('Y', y);
  }

  getState(): ViewState {
    const { scrolling, horizontalBar, verticalBar } = this.window;
    const viewport = scrolling.bounds();
    const { x, y } = this.sheet.bounds();
    return {
      offset: { x: viewport.x - x, y: viewport.y - y },
      maxOffset: { x: scrolling.hiddenSize('X'), y: scrolling.hiddenSize('Y') },
      viewport,
      horizontal: barState(horizontalBar),
      vertical: barState(verticalBar),
    };
  }

  private scrollAxis(axis: Axis, offset: number): void {
    const hidden = this.window.scrolling.hiddenSize(axis);
    this.window.scrolling.scrollState(axis).setPos(hidden > 0 ? offset / hidden : 0);
  }

  private settle(): void {
    this.root.beginFrame();
    this.root.tick();
  }
}

function barState(bar: ScrollWindowBar | null): BarState | null {
  return bar && { track: bar.track.bounds(), thumb: bar.thumb.bounds() };
}
