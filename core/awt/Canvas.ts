import type { Color, DisplayList } from '../paint/DisplayList.js';
import { paintTiles } from '../paint/paintTiles.js';
import type { Gesture } from '../screen/Gesture.js';
import type { Point } from '../shapes.js';
import { Component } from './Component.js';

export interface MouseMotionListener {
  /** The point is relative to the component. */
  mouseDragged(point: Point): void;
}

/** A plain component: chequered, unless it is given a background. */
export class Canvas extends Component {
  private background: (() => Color) | null = null;
  private readonly motionListeners: MouseMotionListener[] = [];
  private lastPress: Point | null = null;

  setBackground(color: Color | (() => Color)): void {
    this.background = typeof color === 'string' ? () => color : color;
  }

  addMouseMotionListener(listener: MouseMotionListener): void {
    this.motionListeners.push(listener);
  }

  /** Where, relative to the canvas, a button last went down on it. */
  getLastPress(): Point | null {
    return this.lastPress;
  }

  press(pointer: Point): Gesture | null {
    if (!this.takesInput()) return null;
    this.lastPress = this.toLocal(pointer);
    return {
      move: (to) => {
        for (const listener of this.motionListeners) listener.mouseDragged(this.toLocal(to));
      },
    };
  }

  protected paintComponent(list: DisplayList): void {
    if (this.background) list.fill(this.getRectangle(), this.background());
    else paintTiles(list, this.getRectangle());
  }

  private toLocal(pointer: Point): Point {
    const { x, y } = this.getRectangle();
    return { x: pointer.x - x, y: pointer.y - y };
  }
}
