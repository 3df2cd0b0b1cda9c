import type { Glance } from '../../Agent.js';
import { isEmpty, overlap } from '../../boxes.js';
import type { Axis, Box, Pair } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import { LEAST_SCRIPTED } from './findCandidates.js';
import type { HomeMadeBar } from './HomeMadeBar.js';
import type { Scroller } from './Scroller.js';
import { inkOf, sightOf, uncovered } from './sight.js';
import { Sizes } from './Sizes.js';
import { Surroundings } from './Surroundings.js';
import { ancestorsOf, elementAt, isRootElement, letsScroll, rangeOf, styleOf } from '../tree.js';

/** These use the wheel themselves. */
const TAKES_WHEEL =
  'iframe, embed, object, canvas, select, input[type=number], input[type=range], [role=slider], [role=spinbutton], [role=application]';
const SHARES = [0.5, 0.3, 0.7, 0.15, 0.85, 0.04, 0.96];

/** One scrolling area of the page, with all that has been learned of it. */
export class Area {
  readonly bars = new Map<Axis, HomeMadeBar>();
  readonly sizes: Sizes;
  readonly around: Surroundings;

  constructor(
    readonly scroller: Scroller,
    readonly axes: Axis[],
  ) {
    this.sizes = new Sizes(scroller, axes);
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
    const ink = withInk || scroller.moved ? inkOf(scroller.element, scroller.moved) : null;
    const sight =
      ink &&
      scroller.toOwn(
        uncovered(scroller.element, sightOf(scroller.element, scroller.toWindow(state.viewport))),
      );
    const snaps = styleOf(scroller.element).scrollSnapType !== 'none';
    const clear = this.findClear(state.viewport);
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
      },
      gutters,
    };
  }

  /** What is under that point of the window, and would take a turn of the wheel in the area's stead. */
  obstacleAt(point: Pair): Element | 'nothing' | null {
    const { element } = this.scroller;
    const hit = elementAt(point);
    if (!hit) return 'nothing';
    const line = [hit, ...ancestorsOf(hit)];
    if ([...this.bars.values()].some((bar) => line.includes(bar.whole()))) return null;
    const depth = line.indexOf(element);
    if (depth < 0) return hit;
    const takesWheel = (each: Element): boolean =>
      each.matches(TAKES_WHEEL) ||
      (each === hit.ownerDocument.documentElement && each !== element) ||
      AXES.some(
        (axis) => (letsScroll(each, axis) && rangeOf(each, axis) > 0) || hidesMuch(each, axis),
      ) ||
      (styleOf(each).overflow !== 'visible' && styleOf(each).overscrollBehavior !== 'auto') ||
      (styleOf(each).position === 'fixed' && !isRootElement(element));
    return (
      line.slice(0, depth).find((each) => each !== each.ownerDocument.body && takesWheel(each)) ??
      null
    );
  }

  private findClear(viewport: Box): Box | undefined {
    const { scroller } = this;
    const [x, y, width, height] = overlap(
      sightOf(scroller.element, scroller.toWindow(viewport), true),
      [0, 0, innerWidth, innerHeight],
    );
    if (width < 4 || height < 4) return undefined;
    for (const down of SHARES) {
      for (const across of SHARES) {
        const point: Pair = [Math.floor(x + width * across), Math.floor(y + height * down)];
        if (!this.obstacleAt(point)) return scroller.toOwn([...point, 1, 1]);
      }
    }
    return undefined;
  }
}

/** A script may scroll it. */
function hidesMuch(element: Element, axis: Axis): boolean {
  return (
    !/^(visible|clip)$/.test(styleOf(element).overflow) &&
    rangeOf(element, axis) > LEAST_SCRIPTED &&
    Math.min(element.clientWidth, element.clientHeight) > LEAST_SCRIPTED
  );
}
