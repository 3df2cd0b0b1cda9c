import { paintThumb } from '../bar/paintBar.js';
import type { DisplayList } from '../paint/DisplayList.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import { contains, coordinate, otherAxis } from '../shapes.js';
import type { Axis, Point } from '../shapes.js';
import { Constraint } from './Constraint.js';
import { PARAMS_OF } from './GeoParam.js';
import { GuiElement } from './GuiElement.js';
import type { SliderState } from './SliderState.js';

/** Pixels to the side of the track at which a drag lets go (gui.window.snap-back). */
const SNAP_BACK_DISTANCE = 50;

/** The track of a scroll window's bar, with the thumb as its child. */
export class GuiSlider extends GuiElement {
  readonly thumb: GuiElement = new GuiElement(this).setName('thumb');
  private dragging = false;

  constructor(
    parent: GuiElement,
    private readonly axis: Axis,
    private readonly state: SliderState,
  ) {
    super(parent);
    const along = PARAMS_OF[axis];
    const across = PARAMS_OF[otherAxis(axis)];
    this.setName('track');
    this.thumb
      .constrain(across.min, Constraint.match(this.get(across.min)))
      .constrain(across.max, Constraint.match(this.get(across.max)))
      .constrain(
        along.size,
        Constraint.dynamic(() => state.sliderRatio() * this.getValue(along.size)),
      )
      .constrain(
        along.min,
        Constraint.relative(this.get(along.min), () => state.getPos() * this.freeLength()),
      );
  }

  override render(list: DisplayList): void {
    super.render(list);
    const active = this.state.sliderRatio() < 1;
    const pressed = this.dragging ? 'thumb' : null;
    paintThumb(list, this.thumb.getPixelRectangle(), { axis: this.axis, active, pressed });
  }

  override onPress(pointer: Point, button: Button): Gesture | null {
    if (button !== 'left') return null;
    const { axis, state, thumb } = this;
    const atPress = state.getPos();
    const centre = axis === 'X' ? thumb.xCenter() : thumb.yCenter();
    const from = contains(thumb.bounds(), pointer) ? coordinate(pointer, axis) : centre;
    const move = (to: Point): void => {
      const free = this.freeLength();
      if (free <= 0) return;
      const travel = this.isFarToTheSide(to) ? 0 : coordinate(to, axis) - from;
      state.setPos(atPress + travel / free);
    };
    this.dragging = true;
    move(pointer);
    return {
      move,
      release: () => {
        this.dragging = false;
      },
    };
  }

  private freeLength(): number {
    const { size } = PARAMS_OF[this.axis];
    return this.getValue(size) - this.thumb.getValue(size);
  }

  private isFarToTheSide(pointer: Point): boolean {
    const across = otherAxis(this.axis);
    const { min, max } = PARAMS_OF[across];
    const at = coordinate(pointer, across);
    return Math.max(this.getValue(min) - at, at - this.getValue(max)) > SNAP_BACK_DISTANCE;
  }
}
