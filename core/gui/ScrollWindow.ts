import type { ShownBars } from '../bar/neededBars.js';
import { theme } from '../paint/theme.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import { AXES, contains, coordinate, otherAxis } from '../shapes.js';
import type { Axis, Point } from '../shapes.js';
import { Constraint } from './Constraint.js';
import { PARAMS_OF } from './GeoParam.js';
import type { GeoParam } from './GeoParam.js';
import { GuiElement } from './GuiElement.js';
import { GuiSlider } from './GuiSlider.js';
import type { SliderState } from './SliderState.js';

const BAR_THICKNESS = 9;
const BAR_ROOM = 10;

export interface ScrollWindowBar {
  readonly container: GuiElement;
  readonly track: GuiElement;
  readonly thumb: GuiElement;
}

/** What a window needs of the view inside it. */
interface Scroller extends GuiElement {
  scrollState(axis: Axis): SliderState;
  hiddenSize(axis: Axis): number;
}

/** What `GuiScrolling.simpleScrollWindow` builds. Place and size its `container`. */
export class ScrollWindow<View extends Scroller> {
  readonly container: GuiElement;
  readonly scrolling: View;
  readonly verticalBar: ScrollWindowBar | null;
  readonly horizontalBar: ScrollWindowBar | null;

  /** @internal */
  constructor(parent: GuiElement, shown: ShownBars, createView: (parent: GuiElement) => View) {
    this.container = new WindowContainer(parent, this).setName('container');
    const frame = new GuiElement(this.container).setFill(theme.surface).setBorder(theme.border);
    for (const axis of AXES) this.span(frame, axis, shown);
    this.scrolling = createView(frame).setName('scrolling');
    fillInsideBorder(this.scrolling, frame);
    this.verticalBar = shown.Y ? this.createBar('Y', shown) : null;
    this.horizontalBar = shown.X ? this.createBar('X', shown) : null;
  }

  /** @internal */
  barOn(axis: Axis): ScrollWindowBar | null {
    return axis === 'X' ? this.horizontalBar : this.verticalBar;
  }

  private createBar(axis: Axis, shown: ShownBars): ScrollWindowBar {
    const across = PARAMS_OF[otherAxis(axis)];
    const container = new GuiElement(this.container).setFill(theme.track).setBorder(theme.border);
    this.span(container, axis, shown);
    follow(container, across.max, this.container, 0);
    container.constrain(across.size, Constraint.literal(BAR_THICKNESS));
    const track = new GuiSlider(container, axis, this.scrolling.scrollState(axis));
    fillInsideBorder(track, container);
    return { container, track, thumb: track.thumb };
  }

  /** Runs the element along the axis, up to the bar that crosses it. */
  private span(element: GuiElement, axis: Axis, shown: ShownBars): void {
    const { min, max } = PARAMS_OF[axis];
    follow(element, min, this.container, 0);
    follow(element, max, this.container, shown[otherAxis(axis)] ? -BAR_ROOM : 0);
  }
}

/** Takes the wheel and the middle button for the whole window. */
class WindowContainer extends GuiElement {
  constructor(
    parent: GuiElement,
    private readonly window: ScrollWindow<Scroller>,
  ) {
    super(parent);
  }

  override onWheel(pointer: Point, notches: number, shift: boolean): boolean {
    const { window } = this;
    const axis = shift ? 'X' : 'Y';
    const areas = [window.scrolling, window.verticalBar?.track, window.horizontalBar?.track];
    if (!window.barOn(axis) || !areas.some((area) => area && isOver(area, pointer))) return false;
    const state = window.scrolling.scrollState(axis);
    state.setPos(state.getPos() + notches * state.scrollSpeed());
    return window.scrolling.hiddenSize(axis) > 0;
  }

  override onPress(pointer: Point, button: Button): Gesture | null {
    const { window } = this;
    if (button !== 'middle' || !isOver(window.scrolling, pointer)) return null;
    const drags = AXES.map((axis) => this.middleDrag(axis, pointer));
    return {
      move: (to) => {
        for (const drag of drags) drag(to);
      },
    };
  }

  /** gui.window.middle-drag */
  private middleDrag(axis: Axis, from: Point): (to: Point) => void {
    const { scrolling } = this.window;
    const { size } = PARAMS_OF[axis];
    const bar = this.window.barOn(axis);
    const state = scrolling.scrollState(axis);
    const atPress = state.getPos();
    return (to) => {
      const free = bar ? scrolling.getValue(size) - bar.thumb.getValue(size) : 0;
      const travel = coordinate(to, axis) - coordinate(from, axis);
      if (free > 0) state.setPos(atPress - (travel / free) * state.sliderRatio());
    };
  }
}

function isOver(element: GuiElement, pointer: Point): boolean {
  return element.isEnabled() && contains(element.bounds(), pointer);
}

function follow(element: GuiElement, param: GeoParam, leader: GuiElement, offset: number): void {
  element.constrain(param, Constraint.relative(leader.get(param), offset));
}

function fillInsideBorder(element: GuiElement, outer: GuiElement): void {
  for (const { min, max } of Object.values(PARAMS_OF)) {
    follow(element, min, outer, 1);
    follow(element, max, outer, -1);
  }
}
