import type { Point } from '../../../../core/shapes.js';
import type { Button } from './Gestures.js';
import type { View } from './View.js';

/** Holds the views, and hands each input to those that it concerns. */
export class Screen {
  /** Parents come before their children. */
  readonly views: View[] = [];
  pointer: Point = { x: 0, y: 0 };
  /** The input or call that is being handled. */
  event = '';
  /** Another call will come before the next frame. */
  isRushed = false;

  move(to: Point): void {
    this.pointer = to;
    for (const view of this.views) view.gestures.move();
  }

  press(button: Button): void {
    for (const view of this.views) view.content.press(button);
    for (const view of this.views) view.gestures.press(button);
  }

  release(button: Button): void {
    for (const view of this.views) view.gestures.release(button);
  }

  wheel(notches: number, shift: boolean): void {
    for (const view of this.views.toReversed()) {
      if (view.wheel.isUnderPointer() && view.wheel.turn(notches, shift)) return;
    }
  }

  key(key: string): void {
    for (const view of this.views) if (view.keys.hasFocus()) view.keys.press(key);
  }

  tick(): void {
    for (const view of this.views) {
      view.hold.tick();
      view.scroller.tick();
      view.scroller.announce();
    }
  }

  settle(): void {
    for (const view of this.views) {
      view.scroller.announce();
      view.content.updateHover();
    }
  }
}
