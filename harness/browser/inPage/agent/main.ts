/** Runs in the page that `check` judges. It reads and arranges; all input comes from outside. */
import { AGENT_KEY } from '../../Agent.js';
import type { Agent, ListReading, Reading } from '../../Agent.js';
import { splitSelector } from '../../axisApart.js';
import type { Patience } from '../../Patience.js';
import { overlay } from '../overlay.js';
import type { Root } from '../tree.js';
import { Area } from './Area.js';
import { overlap } from '../../boxes.js';
import { Clock } from '../Clock.js';
import { axesOf, findCandidates, hiddenAxesOf } from './findCandidates.js';
import { finishAnimations, Frames } from '../Frames.js';
import { Guard } from './Guard.js';
import { HomeMadeBar } from './HomeMadeBar.js';
import { dye, outline } from './paint.js';
import { Places } from './Places.js';
import { Refused } from './Refused.js';
import { Rows } from './Rows.js';
import { Scroller } from './Scroller.js';
import { findAll, selectorOf } from './selectors.js';
import { sightOf } from './sight.js';
import { allRoots, ancestorsOf, rectOf, scaleOf, styleOf, windowOf } from '../tree.js';
import { Undo } from '../Undo.js';
import { waitForCalm } from './waitForCalm.js';

interface Visit {
  readonly area: Area;
  readonly guard: Guard;
  readonly frames: Frames;
  readonly clocks: readonly Clock[];
  places: Places;
  rows?: Rows | null;
  watchesRows?: boolean;
}

/** The browser's note that it has put some observers off to the next frame. */
const NOT_AN_ERROR = /^ResizeObserver loop/;
/** Pixels of a picture: around the area, and across for its caption. */
const MARGIN = 56;
const LEAST_WIDTH = 480;

const MOST_FRAMES_TOLD = 24;

const [ofVisit, ofDye, ofMarks] = [new Undo(), new Undo(), new Undo()];
let current: Visit | undefined;
let dyedAs: Parameters<Agent['dye']>[0] = null;
let uncaught: Reading['error'] = null;

function visit(): Visit {
  if (!current?.area.scroller.element.isConnected)
    throw new Refused('the page has taken the area away');
  return current;
}

async function settle(patience: Patience, withInk = false): Promise<Reading> {
  const { area, frames, clocks, watchesRows } = visit();
  const rows = watchesRows ? visit().rows : null;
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
    afterFrame() {
      finishAnimations(area.scroller.element.getRootNode() as Root);
      area.around.hold();
    },
  });
  const list = rows && { ...rows.read(), way: way.slice(0, -1) };
  const error = uncaught;
  uncaught = null;
  return {
    ...visit().area.read(withInk),
    windowScroll: [scrollX, scrollY],
    error,
    restless: !isAtRest,
    ...(list && { list }),
  };
}

/** Notes every offset, and the focus, for `leave`. */
function rememberPlace(): void {
  const focused = document.activeElement as HTMLElement | null;
  const offsets = allRoots()
    .flatMap((root) => [...root.querySelectorAll('*')])
    .filter((each) => each.scrollHeight > each.clientHeight || each.scrollWidth > each.clientWidth)
    .map((each) => [each, each.scrollLeft, each.scrollTop] as const);
  ofVisit.add(() => {
    if (document.activeElement !== focused) (document.activeElement as HTMLElement | null)?.blur();
    focused?.focus({ preventScroll: true });
    for (const [each, left, top] of offsets) each.scrollTo({ left, top, behavior: 'instant' });
  });
}

const agent: Agent = {
  waitForCalm,
  framesPlayed: () => Frames.played,
  findCandidates,
  choose(selector, hurries) {
    const { css, apart } = splitSelector(selector);
    const [element] = findAll(css);
    if (!element) return 'the page has taken it away';
    const scale = scaleOf(element);
    if (!scale) return 'it is turned or mirrored';
    rememberPlace();
    const area = new Area(new Scroller(element, scale), apart ? [] : axesOf(element));
    area.around.bringIntoSight();
    ofVisit.listen(windowOf(element), 'error', (event) => {
      const { error, message } = event as Partial<ErrorEvent>;
      if (message && !NOT_AN_ERROR.test(message))
        uncaught ??= {
          name: (error as Partial<Error> | null)?.name ?? 'Error',
          message: (error as Partial<Error> | null)?.message ?? message,
        };
    });
    const clocks = [...new Set([window, windowOf(element)])].map((view) => Clock.of(view));
    for (const clock of clocks) {
      clock.stop();
      ofVisit.add(() => clock.resume());
    }
    const frames = new Frames(hurries, ofVisit);
    // A move is handled in a frame of its own.
    ofVisit.listen(window, 'pointermove', () => frames.hurry());
    current = {
      area,
      guard: new Guard(area, ofVisit),
      frames,
      clocks,
      places: new Places(area.scroller),
    };
    const isWindow = area.scroller.isWindow();
    return { axes: area.axes, hidden: hiddenAxesOf(element), scale, isWindow };
  },
  async leave() {
    current?.area.sizes.putBack();
    for (const undo of [ofMarks, ofDye, ofVisit]) undo.all();
    [current, dyedAs] = [undefined, null];
  },
  bringIntoSight: () => visit().area.around.bringIntoSight(),
  shift: (dx, dy) => visit().area.around.shift([dx, dy]),
  putBack() {
    const { area } = visit();
    const wasChanged = area.sizes.putBack();
    area.scroller.rewind();
    area.around.bringIntoSight();
    return wasChanged;
  },
  settle,
  async tick(ms, patience) {
    for (const clock of visit().clocks) await clock[patience.isHeld ? 'hold' : 'advance'](ms);
    return settle(patience);
  },

  notePlaces: () => void (visit().places = new Places(visit().area.scroller)),
  findContent(axis, isApart) {
    const { area, places } = visit();
    const hasScrolled =
      !area.scroller.moved && area.scroller.position(axis).offset !== places.offsets[axis];
    const isSecond = area.axes.length > 0;
    const moved = hasScrolled ? undefined : places.movedContent(axis, isApart || isSecond);
    if (!hasScrolled && !moved) return null;
    if (isSecond && (moved ?? null) !== area.scroller.moved) return 'apart';
    if (moved) area.scroller.follow(moved, axis, !places.keepsLength(moved, axis));
    area.axes.push(axis);
    return moved ? 'transform' : 'offset';
  },
  findThumb(axis, orShape, given) {
    const { area, places } = visit();
    const { scroller } = area;
    const near = [scroller.element, ...ancestorsOf(scroller.element).slice(0, 3)];
    const named = given
      .flatMap(findAll)
      .find(
        (each) =>
          near.some((outer) => outer.contains(each)) &&
          HomeMadeBar.railsOf(each, axis, scroller).length > 0,
      );
    const thumb =
      named ?? places.movedThumb(axis) ?? (orShape ? places.stillThumb(axis) : undefined);
    if (!thumb) return null;
    area.bars.set(axis, new HomeMadeBar(thumb, axis, scroller));
    return selectorOf(thumb);
  },
  noteLimit: (axis, end) => visit().area.scroller.noteLimit(axis, end),
  findHost() {
    const { sizes, bars } = visit().area;
    const railed = [...bars].filter(([, bar]) => bar.whole() !== bar.thumb);
    return sizes.findHost(new Map(railed.map(([axis, bar]) => [axis, bar.whole()])));
  },
  findRows() {
    const rows = (visit().rows = Rows.find(visit().area.scroller));
    return rows && (rows.isProse() ? 'paragraphs' : 'rows');
  },
  watchRows: (isOn) => void (visit().watchesRows = isOn),
  reachOfRows: () => visit().rows?.reach() ?? 0,
  isThumbInert(axis) {
    const bar = visit().area.bars.get(axis);
    return bar !== undefined && styleOf(bar.thumb).pointerEvents === 'none';
  },

  dye(how) {
    ofDye.all();
    dyedAs = how;
    if (how) dye(visit().area.scroller.element, how, ofDye);
  },
  scrollTo(x, y, patience) {
    visit().area.scroller.scrollTo([x, y]);
    return settle(patience, true);
  },
  setSize: (width, height) => visit().area.sizes.setSize([width, height]),
  setContentSize: (width, height) => visit().area.sizes.setContentSize([width, height]),
  hasHook: () => visit().area.sizes.hasHook(),
  focus: () => visit().guard.focus(),
  mayUse: (input, at) => visit().guard.mayUse(input, at),
  pose(marks) {
    const { scroller } = visit().area;
    for (const undo of [ofMarks, ofDye]) undo.all();
    if (!marks && dyedAs) dye(scroller.element, dyedAs, ofDye);
    const shown = sightOf(scroller.element, rectOf(scroller.element), true);
    const part = overlap(
      [
        Math.floor(shown[0]) - MARGIN,
        Math.floor(shown[1]) - MARGIN,
        Math.max(LEAST_WIDTH, Math.ceil(shown[2]) + 2 * MARGIN),
        Math.ceil(shown[3]) + 2 * MARGIN,
      ],
      [0, 0, innerWidth, innerHeight],
    );
    if (marks?.length)
      outline(
        overlay(ofMarks),
        marks.map((mark) => ({ ...mark, box: scroller.toWindow(mark.box) })),
        part,
      );
    return part;
  },
};

Clock.of(window);
if (!Reflect.has(window, Symbol.for(AGENT_KEY))) Reflect.set(window, Symbol.for(AGENT_KEY), agent);
