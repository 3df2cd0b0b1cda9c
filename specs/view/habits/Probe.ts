import type { Button } from '../../../core/screen/Gesture.js';
import { AXES, coordinate, extent } from '../../../core/shapes.js';
import type { Axis, Dimension, Point, Rectangle } from '../../../core/shapes.js';
import type { ViewState } from '../../../core/view/View.js';
import type { Value } from '../../../harness/base/values/Value.js';
import type { Link } from '../../../harness/play/Link.js';
import { Unsupported } from '../../../harness/play/stops.js';
import { PIXELS_PER_CELL } from '../../../harness/scenario/inCells.js';
import { DEFAULT_SCREEN } from '../../../harness/scenario/Scenario.js';
import type { InputRequest, Request } from '../../../harness/subjects/protocol/messages.js';
import { AXIS_NAMES, readAxis } from '../AxisReading.js';
import type { AxisReading } from '../AxisReading.js';
import { isOnPage } from '../found/onPage.js';
import { normalise, readState } from '../watch/readState.js';
import { hasScrolled, tickToRest } from '../watch/tickToRest.js';
import type { Habits } from './Habits.js';

const NAME = 'v';

/** Works one view with no law watching, to see what it does. */
export class Probe {
  /** The axes that the subject scrolls, the vertical first. */
  readonly axes: readonly Axis[];
  readonly main: Axis;
  readonly isCells: boolean;
  size: Dimension = { width: 0, height: 0 };
  content: Dimension = this.size;
  private latest: ViewState | undefined;

  constructor(
    readonly link: Link,
    readonly habits: Habits,
  ) {
    this.axes = AXES.filter((axis) => link.has(AXIS_NAMES[axis])).toReversed();
    this.main = this.axes[0] ?? 'Y';
    this.isCells = link.info.metrics.unit === 'cell';
  }

  /** So many pixels, in the subject's unit. */
  length(pixels: number): number {
    return this.isCells ? Math.round(pixels / PIXELS_PER_CELL) : pixels;
  }

  state(): ViewState {
    if (!this.latest) throw new Error('no view is open');
    return normalise(this.latest, this.habits);
  }

  on(axis: Axis = this.main): AxisReading {
    return readAxis(this.state(), axis);
  }

  /** A new view in a new scenario. The content is `long` pixels on those axes, and fits on the rest. */
  async open(overflowing = this.axes, long = 2030, side = 200): Promise<void> {
    const { minWidth = 0, minHeight = 0, maxContent = Infinity } = this.link.info.metrics;
    const lengthOn = (axis: Axis): number =>
      Math.min(maxContent, this.length(overflowing.includes(axis) ? long : 30));
    this.size = {
      width: Math.max(Math.ceil(minWidth), this.length(side + 40)),
      height: Math.max(Math.ceil(minHeight), this.length(side)),
    };
    this.content = { width: lengthOn('X'), height: lengthOn('Y') };
    const sizes = isOnPage(this.link) ? [] : [this.size, this.content];
    const args = sizes.flatMap(({ width, height }) => [width, height]);
    await this.ask({ op: 'reset', screen: DEFAULT_SCREEN });
    await this.send({ op: 'new', kind: 'view', args, as: NAME });
    await this.rest();
  }

  async setContentLength(axis: Axis, length: number): Promise<void> {
    if (length > (this.link.info.metrics.maxContent ?? Infinity)) throw new Unsupported();
    this.content = { ...this.content, [axis === 'X' ? 'width' : 'height']: length };
    await this.call('setContentSize', this.content.width, this.content.height);
  }

  async halveSize(axis: Axis): Promise<void> {
    const { minWidth = 0, minHeight = 0 } = this.link.info.metrics;
    const { width, height } = this.size;
    const half = (side: number, least: number): number => Math.ceil(Math.max(least, side / 2));
    await this.call(
      'setSize',
      axis === 'X' ? half(width, minWidth) : width,
      axis === 'Y' ? half(height, minHeight) : height,
    );
  }

  /** To an offset from the left or the top, on every axis. In a range that was found, at most half way. */
  async scrollTo(offset: number): Promise<void> {
    const args = AXES.map((axis) => {
      const most = Math.floor(coordinate(this.state().maxOffset, axis));
      const within = this.axes.includes(axis)
        ? Math.min(offset, isOnPage(this.link) ? most >> 1 : most)
        : 0;
      return this.habits.axes[axis].mirrored ? most - within : within;
    });
    await this.call('scrollTo', ...args);
  }

  /** A whole pixel of a part, at a fraction of its length. */
  async point(area: Rectangle | null, axis: Axis = this.main, along = 0.5): Promise<Point> {
    if (!area || !(area.width > 0 && area.height > 0)) throw new Unsupported();
    const on = (each: Axis): number =>
      Math.floor(coordinate(area, each) + extent(area, each) * (each === axis ? along : 0.5));
    return this.moveTo({ x: on('X'), y: on('Y') });
  }

  async moveTo({ x, y }: Point): Promise<Point> {
    const { minCoordinate: least = -Infinity } = this.link.info.metrics;
    const to = { x: Math.max(least, x), y: Math.max(least, y) };
    if (!Number.isFinite(to.x + to.y)) throw new Unsupported();
    await this.send({ op: 'move', ...to });
    return to;
  }

  /** Presses, and moves along an axis in two strokes, with the button still down. */
  async pull(from: Point, axis: Axis, distance: number): Promise<void> {
    await this.send({ op: 'press', button: 'left' });
    for (const by of [Math.round(distance / 2), distance]) {
      await this.moveTo(axis === 'X' ? { ...from, x: from.x + by } : { ...from, y: from.y + by });
      await this.send({ op: 'tick', frames: 1 });
    }
  }

  /** How far a click at the pointer scrolls an axis. */
  click(axis: Axis = this.main, frames = 0, button: Button = 'left'): Promise<number> {
    const held: InputRequest[] = frames > 0 ? [{ op: 'tick', frames }] : [];
    return this.measure(axis, { op: 'press', button }, ...held, { op: 'release', button });
  }

  /** How far the inputs have scrolled an axis, once it is at rest. */
  async measure(axis: Axis, ...inputs: InputRequest[]): Promise<number> {
    const { offset } = this.on(axis);
    for (const input of inputs) await this.send(input);
    await this.rest();
    return this.on(axis).offset - offset;
  }

  async send(request: Request): Promise<void> {
    await this.ask(request);
    await this.look();
  }

  async rest(): Promise<void> {
    await tickToRest(this.link, this.habits.framesToRest, () => this.look());
  }

  /** Whether it has scrolled since the last look. */
  async look(): Promise<boolean> {
    const before = this.latest;
    this.latest = await readState(this.link, NAME);
    return before !== undefined && hasScrolled(before, this.latest);
  }

  async call(method: string, ...args: Value[]): Promise<void> {
    await this.send({ op: 'call', target: NAME, method, args });
    await this.rest();
  }

  /** What is refused teaches nothing. The scenario that meets the same refusal will report it. */
  private async ask(request: Request): Promise<void> {
    if (!(await this.link.isCarriedOut(request))) throw new Unsupported();
  }
}
