import type { Chosen, ListReading, Reading, VisitOptions } from '../../Agent.js';
import type { Axis, Pair } from '../../geometry.js';
import type { Patience } from '../../Patience.js';
import { Clock } from '../Clock.js';
import { finishAnimations, Frames } from '../Frames.js';
import { allRoots, windowOf } from '../tree.js';
import type { Root } from '../tree.js';
import { Undo } from '../Undo.js';
import { Area } from './Area.js';
import { setDialogAside } from './dialogsOver.js';
import { axesOf, hiddenAxesOf } from './findCandidates.js';
import { Guard } from './Guard.js';
import { adoptParts } from './parts.js';
import { Places } from './Places.js';
import { Reactions } from './Reactions.js';
import { Rows } from './Rows.js';
import { Scroller } from './Scroller.js';

const MOST_FRAMES_TOLD = 24;

/** The time in which one area has the page to itself. */
export class Visit {
  readonly area: Area;
  readonly guard: Guard;
  readonly reactions: Reactions;
  places: Places | undefined;
  rows: Rows | null = null;
  watchesRows = false;
  private readonly undo = new Undo();
  private readonly place = new Undo();
  private readonly frames: Frames;
  private readonly clocks: readonly Clock[];
  private lastTickAt = 0;

  constructor(
    element: HTMLElement,
    scale: Pair,
    apart: Axis | undefined,
    private readonly options: VisitOptions,
  ) {
    const { undo } = this;
    const { parts, hurries, isReal, isInPlace, isBorrowed } = options;
    rememberPlace(this.place);
    setDialogAside(element, undo);
    const axes = parts ? [...parts.axes] : apart ? [] : axesOf(element);
    this.area = new Area(new Scroller(element, scale, parts?.scroller), axes);
    if (parts) adoptParts(this.area, parts);
    if (parts?.rows) this.rows = Rows.find(this.area.scroller, parts.rows);
    if (!isInPlace) this.area.around.bringIntoSight();
    this.clocks = [...new Set([window, windowOf(element)])].map((view) => Clock.of(view));
    for (const clock of isReal ? [] : this.clocks) {
      clock.stop(isBorrowed);
      undo.add(() => clock.resume());
    }
    this.frames = new Frames(hurries, undo);
    // A move is handled in a frame of its own.
    undo.listen(window, 'pointermove', () => this.frames.hurry());
    this.guard = new Guard(this.area, undo, isBorrowed === true);
    this.reactions = new Reactions(element, undo);
  }

  describe(): Chosen {
    const { scroller, axes } = this.area;
    return {
      axes,
      hidden: hiddenAxesOf(scroller.element).filter((axis) => !axes.includes(axis)),
      scale: scroller.scale,
      isWindow: scroller.isWindow(),
      isMirrored: scroller.isMirrored(),
      hasBarApart: Object.keys(scroller.barsApart).length > 0,
    };
  }

  notedPlaces(): Places {
    return (this.places ??= new Places(this.area.scroller));
  }

  leave(stays: boolean): void {
    this.area.sizes.putBack();
    this.undo.all();
    if (!stays) this.place.all();
  }

  /** By the real clock, the time that the readings between two ticks have taken is part of the second. */
  async tick(ms: number, isHeld: boolean): Promise<void> {
    if (!this.options.isReal) {
      for (const clock of this.clocks) await clock[isHeld ? 'hold' : 'advance'](ms);
      return;
    }
    const { realNow } = Clock.of(window);
    await this.frames.pause(this.lastTickAt > 0 ? this.lastTickAt + ms - realNow() : ms);
    this.lastTickAt = realNow();
  }

  /** Only ticks in a row share their time. */
  endTicks(): void {
    this.lastTickAt = 0;
  }

  async settle(patience: Patience, withInk: boolean): Promise<Reading> {
    const { area, frames, clocks } = this;
    const rows = this.watchesRows ? this.rows : null;
    const way: ListReading['way'][number][] = [];
    const lookFurther = (): string => {
      if (!rows) return '';
      const { offset, max: maxOffset } = area.scroller.position('vertical');
      const frame = { offset, maxOffset, rows: rows.glance() };
      // Its words may change without end, as a clock's do.
      const [shape, last] = [frame, way.at(-1)].map((each) =>
        JSON.stringify(each, (key, value: unknown) => (key === 'key' ? 0 : value)),
      );
      if (shape !== last && way.push(frame) > MOST_FRAMES_TOLD) way.splice(MOST_FRAMES_TOLD / 2, 2);
      return shape ?? '';
    };
    const isAtRest = await frames.settle(patience, {
      clocks,
      look: () => JSON.stringify(area.glance()),
      lookFurther,
      afterFrame: () => {
        if (!this.options.isReal) finishAnimations(area.scroller.element.getRootNode() as Root);
        area.around.hold();
      },
    });
    const list = rows && { ...rows.read(), way: way.slice(0, -1) };
    const { error, reacted } = this.reactions.take();
    const { state, gutters } = area.read(withInk);
    return {
      // Painted content may have moved by less than its thumb shows.
      state: { ...state, ...((reacted || area.scroller.telling.size > 0) && { reacted: true }) },
      gutters,
      windowScroll: [scrollX, scrollY],
      error,
      // A look that was cut short tells nothing of rest.
      restless: !isAtRest && patience.mostFrames === undefined,
      ...(list && { list }),
    };
  }
}

/** Notes every offset, and the focus, for `leave`. */
function rememberPlace(undo: Undo): void {
  const focused = document.activeElement as HTMLElement | null;
  const offsets = allRoots()
    .flatMap((root) => [...root.querySelectorAll('*')])
    .filter((each) => each.scrollHeight > each.clientHeight || each.scrollWidth > each.clientWidth)
    .map((each) => [each, each.scrollLeft, each.scrollTop] as const);
  undo.add(() => {
    if (document.activeElement !== focused) (document.activeElement as HTMLElement | null)?.blur();
    focused?.focus({ preventScroll: true });
    for (const [each, left, top] of offsets) each.scrollTo({ left, top, behavior: 'instant' });
  });
}
