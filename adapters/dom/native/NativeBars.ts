import { lengthOf, other, slice } from '../../../harness/browser/boxes.js';
import type { Span } from '../../../harness/browser/geometry.js';
import { crop, pixelsOf, ThumbReader } from '../../../harness/browser/ThumbReader.js';
import type { Pixels } from '../../../harness/browser/ThumbReader.js';
import { lift, putBack } from '../page/lift.js';
import type { Reading } from '../page/types.js';
import { AXES, Unsupported } from '../protocol.js';
import type { Axis, Bar, Pair, Rectangle, State } from '../protocol.js';
import type { Stage } from '../rig/Stage.js';
import type { Time } from '../rig/Time.js';
import { lookOf } from './Theme.js';
import type { Theme } from './Theme.js';

const AGREE_MS = 7000;

/** Adds the browser's own bars to a view's state. */
export class NativeBars {
  /** The view whose bar the left button holds. */
  held: string | null = null;
  private readonly thumbs = new ThumbReader();

  constructor(
    private readonly stage: Stage,
    private readonly time: Time,
    private readonly theme: Theme,
  ) {}

  async stateOf(name: string, reading: Reading): Promise<State> {
    const gutters = Object.values(reading.gutters);
    if (gutters.length === 0) return reading.state;
    if (gutters.some(({ isClipped }) => isClipped)) return this.stateOfClipped(name, reading);
    if (this.time.runsByItself) return this.stateInMotion(name, reading);
    return this.withBars(reading);
  }

  /** A picture and a reading are not of one instant, so it looks until they must agree. */
  private async stateInMotion(name: string, first: Reading): Promise<State> {
    const deadline = performance.now() + AGREE_MS;
    let before = first;
    let last: State | undefined;
    while (performance.now() < deadline) {
      const state = await this.withBars(before, await this.takePicture());
      await this.stage.run(() => window.scrollproof.frames.end());
      const after = await this.stage.read(name);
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
    const { stage, time } = this;
    const { style, shift, room } = await stage.run(lift, name);
    await stage.growTo(room);
    await time.settle();
    const picture = await this.takePicture();
    await stage.run(putBack, name, style);
    await time.settle();
    if (!isSame(reading, await stage.read(name)))
      throw new Unsupported('an outer view cuts off a bar, and reading it has disturbed the view');
    return this.withBars(reading, picture, shift);
  }

  private async takePicture(): Promise<Pixels> {
    return pixelsOf(await this.stage.screenshot());
  }

  /** A given picture shows the view `shift` from its place. Without one, a thumb that was seen before needs none. */
  private async withBars(
    { state, gutters }: Reading,
    given?: Pixels,
    [dx, dy]: Pair = [0, 0],
  ): Promise<State> {
    const { theme } = this;
    let picture = given;
    const thumbIn = async (area: Rectangle, axis: Axis): Promise<Span | null> => {
      const pictureOfBar = async (): Promise<Pixels> => {
        picture ??= await this.takePicture();
        const [x, y, width, height] = [area[0] + dx, area[1] + dy, area[2], area[3]];
        if (x < 0 || y < 0 || x + width > picture.width || y + height > picture.height)
          throw new Error('the scroll bar lies outside the window');
        return crop(picture, [x, y, width, height]);
      };
      const at = axis === 'vertical' ? 1 : 0;
      const numbers = [state.offset[at], state.maxOffset[at], lengthOf(state.viewport, axis)];
      const seen = await this.thumbs.read(
        area,
        lookOf(theme, axis),
        pictureOfBar,
        given ? undefined : numbers,
      );
      if (seen === 'covered') throw new Error('something is drawn over the scroll bar');
      return seen && { from: seen.from - theme.margin, to: seen.to + theme.margin };
    };
    const barOf = async (axis: Axis): Promise<Bar | null> => {
      const area = gutters[axis]?.area;
      if (!area) return state[axis];
      const length = lengthOf(area, axis);
      const arrow = Math.min(theme.arrow, length / 2);
      const track = slice(area, axis, { from: arrow, to: length - arrow });
      // The buttons fill the bar, and no pixel is left in which a thumb could be told from them.
      if (length === 2 * arrow) return { track, thumb: null };
      if (!this.showsMiddle(area, state.viewport, axis))
        throw new Unsupported(
          `the ${axis} bar is cut off or restyled, so its thumb cannot be read`,
        );
      const thumb = await thumbIn(area, axis);
      return { track, thumb: thumb && slice(area, axis, thumb) };
    };
    return { ...state, horizontal: await barOf('horizontal'), vertical: await barOf('vertical') };
  }

  private showsMiddle(bar: Rectangle, viewport: Rectangle, axis: Axis): boolean {
    const thickness = lengthOf(bar, other(axis));
    const fillsView = lengthOf(viewport, other(axis)) < 1;
    return fillsView ? thickness > this.theme.thickness / 2 : thickness === this.theme.thickness;
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
