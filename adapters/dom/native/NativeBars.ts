import type { PNG } from 'pngjs';
import type { BrowserTab } from '../browser/BrowserTab.js';
import { lift, putBack } from '../page/lift.js';
import type { Reading } from '../page/types.js';
import { AXES, Unsupported } from '../protocol.js';
import type { Axis, Bar, Rectangle, State } from '../protocol.js';
import type { Clock } from '../time/Clock.js';
import { lengthOf, slice, thicknessOf } from './barGeometry.js';
import { findThumb } from './findThumb.js';
import { takePicture } from './takePicture.js';
import type { Theme } from './Theme.js';

const AGREE_MS = 7000;

/** Reads the browser's own bars, of which the DOM tells only the room that they take. */
export class NativeBars {
  /** The view whose bar the left button holds. */
  held: string | null = null;
  private picture: PNG | null = null;

  constructor(
    private readonly tab: BrowserTab,
    private readonly clock: Clock,
    private readonly theme: Theme,
  ) {}

  /** Until this is called, looks share one screenshot. */
  forgetPicture(): void {
    this.picture = null;
  }

  async stateOf(name: string): Promise<State> {
    const reading = await this.tab.read(name);
    const gutters = Object.values(reading.gutters);
    if (gutters.length === 0) return reading.state;
    if (gutters.some(({ isClipped }) => isClipped)) return this.stateOfClipped(name, reading);
    if (this.clock.runsByItself) return this.stateInMotion(name, reading);
    this.picture ??= await takePicture(this.tab);
    return this.withBars(reading, this.picture);
  }

  /** A picture and a reading are not of one instant, so it looks until they must agree. */
  private async stateInMotion(name: string, first: Reading): Promise<State> {
    const deadline = performance.now() + AGREE_MS;
    let before = first;
    let last: State | undefined;
    while (performance.now() < deadline) {
      const state = this.withBars(before, await takePicture(this.tab));
      await this.tab.run(() => window.scrollproof.nextFrame());
      const after = await this.tab.read(name);
      // Either nothing moved around the picture, or the thumbs stood still around the reading.
      if (isSame(before, after) || AXES.every((axis) => isSame(last?.[axis], state[axis])))
        return state;
      [before, last] = [after, state];
    }
    throw new Unsupported('the thumb moves too fast to be read');
  }

  /** An outer view hides some of the bars, so the view is pictured in front of it. */
  private async stateOfClipped(name: string, reading: Reading): Promise<State> {
    if (this.held === name)
      throw new Unsupported('an outer view cuts off a bar that is held, so it cannot be read');
    const { tab, clock } = this;
    const { style, shift, room } = await tab.run(lift, name);
    await tab.growTo(room);
    await clock.settle();
    const picture = await takePicture(this.tab);
    await tab.run(putBack, name, style);
    await clock.settle();
    if (!isSame(reading, await tab.read(name)))
      throw new Unsupported('an outer view cuts off a bar, and reading it has disturbed the view');
    return this.withBars(reading, picture, shift);
  }

  /** `shift` is how far from its place the picture shows the view. */
  private withBars({ state, gutters }: Reading, picture: PNG, [dx, dy] = [0, 0]): State {
    const barOf = (axis: Axis): Bar | null => {
      const area = gutters[axis]?.area;
      if (!area) return state[axis];
      const length = lengthOf(area, axis);
      const arrow = Math.min(this.theme.arrow, length / 2);
      const track = slice(area, axis, arrow, length - arrow);
      // The buttons fill the bar, and no pixel is left in which a thumb could be told from them.
      if (length === 2 * arrow) return { track, thumb: null };
      if (!this.showsMiddle(area, state.viewport, axis))
        throw new Unsupported(
          `the ${axis} bar is cut off or restyled, so its thumb cannot be read`,
        );
      const pictured: Rectangle = [area[0] + dx, area[1] + dy, area[2], area[3]];
      const span = findThumb(picture, pictured, axis, this.theme);
      return { track, thumb: span && slice(area, axis, ...span) };
    };
    return { ...state, horizontal: barOf('horizontal'), vertical: barOf('vertical') };
  }

  private showsMiddle(bar: Rectangle, viewport: Rectangle, axis: Axis): boolean {
    const thickness = thicknessOf(bar, axis);
    const fillsView = thicknessOf(viewport, axis) < 1;
    return fillsView ? thickness > this.theme.thickness / 2 : thickness === this.theme.thickness;
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
