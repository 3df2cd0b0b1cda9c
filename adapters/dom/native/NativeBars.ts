import type { PNG } from 'pngjs';
import type { Tab } from '../browser/Tab.js';
import type { Reading } from '../page/types.js';
import { AXES, Unsupported } from '../protocol.js';
import type { Axis, Bar, State } from '../protocol.js';
import { decode, findThumb, lengthOf, slice, thicknessOf } from './findThumb.js';
import type { Theme } from './measureTheme.js';

const AGREE_MS = 7000;

export function read(tab: Tab, name: string): Promise<Reading> {
  return tab.run((view) => window.scrollproof.read(view), name);
}

/** Reads the browser's own bars, of which the DOM tells only the room that they take. */
export class NativeBars {
  /** Each thumb as last seen, for when an outer view has scrolled it out of sight. */
  private readonly seen = new Map<string, { of: string; span: [number, number] | null }>();

  constructor(
    private readonly tab: Tab,
    private readonly theme: Theme,
  ) {}

  forget(): void {
    this.seen.clear();
  }

  /** A picture and a reading are not of one instant, so it looks until they must agree. */
  async stateOf(name: string): Promise<State> {
    const deadline = performance.now() + AGREE_MS;
    let before = await read(this.tab, name);
    let last: State | undefined;
    while (before.gutters.horizontal || before.gutters.vertical) {
      const picture = decode(await this.tab.screenshot());
      await this.tab.run(() => window.scrollproof.nextFrame());
      const after = await read(this.tab, name);
      const state = {
        ...before.state,
        ...Object.fromEntries(
          AXES.map((axis) => [axis, this.barOf(name, before, axis, picture)] as const),
        ),
      };
      // Either nothing moved around the picture, or the thumbs stood still around the reading.
      if (
        isSame(before, after) ||
        (last && AXES.every((axis) => isSame(last?.[axis], state[axis])))
      )
        return state;
      if (performance.now() > deadline) throw new Error('the thumb moves too fast to be read');
      [before, last] = [after, state];
    }
    return before.state;
  }

  private barOf(name: string, { state, gutters }: Reading, axis: Axis, picture: PNG): Bar | null {
    const gutter = gutters[axis];
    if (!gutter) return state[axis];
    const { area, isClipped } = gutter;
    const length = lengthOf(area, axis);
    const arrow = Math.min(this.theme.arrow, length / 2);
    const track = slice(area, axis, arrow, length - arrow);
    if (length === 2 * arrow) return { track, thumb: null };

    const key = `${axis} ${name}`;
    const of = JSON.stringify([state.offset, state.maxOffset, length]);
    const thickness = thicknessOf(area, axis);
    const fillsView = thicknessOf(state.viewport, axis) < 1;
    const showsMiddle = fillsView
      ? thickness > this.theme.thickness / 2
      : thickness === this.theme.thickness;
    if (showsMiddle && !isClipped)
      this.seen.set(key, { of, span: findThumb(picture, area, axis, this.theme) });
    const seen = this.seen.get(key);
    if (seen?.of !== of)
      throw new Unsupported(`the ${axis} bar is cut off or restyled, so its thumb cannot be read`);
    return { track, thumb: seen.span && slice(area, axis, ...seen.span) };
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
