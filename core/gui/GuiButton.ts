import type { Gesture } from '../screen/Gesture.js';
import type { Point } from '../shapes.js';
import { GuiElement } from './GuiElement.js';

/** An element that takes left presses and remembers them, to show where events really go. */
export class GuiButton extends GuiElement {
  private pressCount = 0;
  private lastPress: Point | null = null;

  getPressCount(): number {
    return this.pressCount;
  }

  /** Relative to the button. */
  getLastPress(): Point | null {
    return this.lastPress;
  }

  override onPress(pointer: Point, button: string): Gesture | null {
    if (button !== 'left') return null;
    this.pressCount++;
    this.lastPress = { x: pointer.x - this.xMin(), y: pointer.y - this.yMin() };
    return {};
  }
}
