import { overlap } from '../../boxes.js';
import { AXES } from '../../geometry.js';
import type { Axis, Box, Pair } from '../../geometry.js';
import {
  ancestorsOf,
  elementAt,
  isRootElement,
  letsScroll,
  overflowOf,
  rangeOf,
  rectOf,
  scrollerOf,
  styleOf,
} from '../tree.js';
import { LEAST_SCRIPTED } from './findCandidates.js';
import type { Scroller } from './Scroller.js';
import { sightOf } from './sight.js';

/** A turn of the wheel may change their value. */
const TAKES_VALUE =
  'select, input[type=number], input[type=range], [role=slider], [role=spinbutton]';
/** These may use the wheel themselves. */
const MAY_TAKE_WHEEL = `iframe, embed, object, canvas, [role=application], ${TAKES_VALUE}`;
const SHARES = [0.5, 0.3, 0.7, 0.15, 0.85, 0.04, 0.96];
const MOST_TRIALS = 3;

/** Where a turn of the wheel reaches an area. */
export class WheelPath {
  /** These looked like obstacles, and were seen to hand the wheel on. */
  readonly layers = new Set<Element>();
  /** Its content was seen to leave the wheel to its bar. */
  onlyOverBar = false;

  constructor(
    private readonly scroller: Scroller,
    private readonly axes: readonly Axis[],
  ) {}

  /** What is under that point of the window, and may take a turn in the area's stead. */
  obstacleAt(point: Pair): Element | 'nothing' | null {
    const { element, barsApart } = this.scroller;
    const hit = elementAt(point);
    if (!hit) return 'nothing';
    const line = [hit, ...ancestorsOf(hit)];
    if (Object.values(barsApart).some((bar) => line.includes(bar))) return null;
    const depth = line.indexOf(element);
    if (depth < 0) return line.some((each) => this.layers.has(each)) ? null : this.layerOf(line);
    const axes = this.axes.length > 0 ? this.axes : AXES;
    const takesWheel = (each: Element): boolean =>
      each.matches(MAY_TAKE_WHEEL) ||
      (each === hit.ownerDocument.documentElement && each !== element) ||
      axes.some((axis) => scrollsOn(each, axis)) ||
      (styleOf(each).position === 'fixed' && (!isRootElement(element) || fillsWindow(each)));
    return (
      line
        .slice(0, depth)
        .find(
          (each) => each !== each.ownerDocument.body && !this.layers.has(each) && takesWheel(each),
        ) ?? null
    );
  }

  /** In the window's pixels. */
  findClear(): Pair | undefined {
    return this.onlyOverBar
      ? this.pointOnBar()
      : this.points().find((point) => !this.obstacleAt(point));
  }

  /** One point over each of a few obstacles; and where the bar is apart, over the content and the bar. */
  coveredPoints(): Pair[] {
    const byObstacle = new Map<Element | null, Pair>();
    for (const point of this.points()) {
      const obstacle = this.obstacleAt(point);
      if (obstacle !== 'nothing' && !obstacle?.matches(TAKES_VALUE) && !byObstacle.has(obstacle))
        byObstacle.set(obstacle, point);
    }
    const onBar = this.pointOnBar();
    return [...[...byObstacle.values()].slice(0, MOST_TRIALS), ...(onBar ? [onBar] : [])];
  }

  /** The wheel was seen to reach the area from that point. */
  notePassing(point: Pair): void {
    this.onlyOverBar = String(point) === String(this.pointOnBar());
    for (
      let obstacle = this.obstacleAt(point);
      obstacle && obstacle !== 'nothing';
      obstacle = this.obstacleAt(point)
    )
      this.layers.add(obstacle);
  }

  /** All of what lies over the area, since its parts may come and go. */
  private layerOf(line: readonly Element[]): Element {
    const around: Element[] = ancestorsOf(this.scroller.element);
    return line.findLast((each) => !around.includes(each)) ?? (line[0] as Element);
  }

  private pointOnBar(): Pair | undefined {
    const [bar] = Object.values(this.scroller.barsApart);
    return bar && pointIn(rectOf(bar), 0.5, 0.5);
  }

  private points(): Pair[] {
    const { scroller } = this;
    const shown = overlap(
      sightOf(scroller.element, scroller.toWindow(scroller.layout().viewport), true),
      [0, 0, innerWidth, innerHeight],
    );
    if (shown[2] < 4 || shown[3] < 4) return [];
    return SHARES.flatMap((down) => SHARES.map((across) => pointIn(shown, across, down)));
  }
}

/** As a modal's backdrop does, behind which the page is held still on purpose. */
function fillsWindow(element: Element): boolean {
  const [, , width, height] = rectOf(element);
  const { clientWidth, clientHeight } = scrollerOf(element.ownerDocument.documentElement);
  return width >= clientWidth - 1 && height >= clientHeight - 1;
}

function pointIn([x, y, width, height]: Box, across: number, down: number): Pair {
  return [Math.floor(x + width * across), Math.floor(y + height * down)];
}

/** By the browser, or perhaps by a script; or it keeps the wheel from what is around it. */
function scrollsOn(element: Element, axis: Axis): boolean {
  if (/^(visible|clip)$/.test(overflowOf(element, axis))) return false;
  const range = rangeOf(element, axis);
  return (
    (letsScroll(element, axis) && range > 0) ||
    (range > LEAST_SCRIPTED &&
      Math.min(element.clientWidth, element.clientHeight) > LEAST_SCRIPTED) ||
    styleOf(element)[axis === 'vertical' ? 'overscrollBehaviorY' : 'overscrollBehaviorX'] !== 'auto'
  );
}
