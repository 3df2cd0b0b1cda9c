import type { Glance } from '../../Agent.js';
import { isEmpty } from '../../boxes.js';
import type { Axis, Box, Pair } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import { isBlank } from './cells.js';
import type { HomeMadeBar } from './HomeMadeBar.js';
import type { Scroller } from './Scroller.js';
import { inkOf, sightOf, uncovered } from './sight.js';
import { Sizes } from './Sizes.js';
import { Surroundings } from './Surroundings.js';
import { ancestorsOf, elementAt, styleOf } from '../tree.js';
import { WheelPath } from './WheelPath.js';

/** One scrolling area of the page, with all that has been learned of it. */
export class Area {
  readonly bars = new Map<Axis, HomeMadeBar>();
  readonly sizes: Sizes;
  readonly around: Surroundings;
  readonly wheel: WheelPath;
  /** A script takes it to places of its own choosing. */
  snaps = false;
  isGrid = false;

  constructor(
    readonly scroller: Scroller,
    readonly axes: Axis[],
  ) {
    this.sizes = new Sizes(scroller, axes);
    this.wheel = new WheelPath(scroller, axes);
    this.around = new Surroundings(scroller.element);
  }

  /** What may change from frame to frame. */
  glance(): Glance {
    const { scroller, axes } = this;
    const { viewport, gutters } = scroller.layout();
    const [y, x] = AXES.map((axis) => (axes.includes(axis) ? scroller.position(axis) : undefined));
    const [vertical = null, horizontal = null] = AXES.map((axis) =>
      this.bars.get(axis)?.read(scroller.position(axis).max > 0),
    );
    const isWhole = (box: Box): boolean => {
      const shown = scroller.toOwn(sightOf(scroller.element, scroller.toWindow(box), true));
      return !isEmpty(box) && shown[2] > box[2] - 1 && shown[3] > box[3] - 1;
    };
    return {
      state: {
        offset: [x?.offset ?? 0, y?.offset ?? 0],
        maxOffset: [x?.max ?? 0, y?.max ?? 0],
        viewport,
        horizontal,
        vertical,
        size: this.sizes.size(),
        contentSize: [viewport[2] + (x?.max ?? 0), viewport[3] + (y?.max ?? 0)],
      },
      gutters: Object.fromEntries(
        axes
          .filter((axis) => scroller.position(axis).max > 0 && isWhole(gutters[axis]))
          .map((axis) => [axis, gutters[axis]]),
      ),
    };
  }

  /** With what costs more, and is only wanted at rest. The ink is wanted where an end may have been asked for. */
  read(withInk: boolean): Glance {
    const { scroller } = this;
    const { state, gutters } = this.glance();
    // Content with its bar apart is drawn by a script, which alone knows where it ends.
    const hasInk =
      (withInk || scroller.moved) &&
      Object.keys(scroller.barsApart).length + scroller.telling.size === 0;
    const ink = hasInk ? inkOf(scroller.element, scroller.moved) : null;
    const sight =
      ink &&
      scroller.toOwn(
        uncovered(scroller.element, sightOf(scroller.element, scroller.toWindow(state.viewport))),
      );
    const snaps = this.snaps || styleOf(scroller.element).scrollSnapType !== 'none';
    const point = this.wheel.findClear();
    const clear = point && scroller.toOwn([...point, 1, 1]);
    const blank = this.isGrid && isBlank(scroller.element, this.shown());
    const faded = this.bars.size > 0 && [...this.bars.values()].every((bar) => bar.hasFaded());
    const pushed = this.around.takePush();
    return {
      state: {
        ...state,
        ...(ink && sight && { ink: scroller.toOwn(ink), sight }),
        ...(clear && { clear }),
        ...(snaps && { snaps }),
        ...(pushed > 0 && { pushed }),
        ...(faded && { faded }),
        ...(this.isGrid && { blank }),
      },
      gutters,
    };
  }

  /** What is under that point of the window, and would take a turn of the wheel in the area's stead. */
  obstacleAt(point: Pair): Element | 'nothing' | null {
    const hit = elementAt(point);
    const line = hit ? [hit, ...ancestorsOf(hit)] : [];
    const isOnBar = [...this.bars.values()].some((bar) => line.includes(bar.whole()));
    return isOnBar ? null : this.wheel.obstacleAt(point);
  }

  /** The part of the viewport that shows now, in the window's pixels. */
  shown(): Box {
    const { scroller } = this;
    return sightOf(scroller.element, scroller.toWindow(scroller.layout().viewport), true);
  }
}
