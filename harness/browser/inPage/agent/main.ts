/** Runs in the page that `check` judges. It reads and arranges; all input comes from outside. */
import { AGENT_KEY } from '../../Agent.js';
import type { Agent, Reading } from '../../Agent.js';
import { splitSelector } from '../../axisApart.js';
import { isEmpty, overlap } from '../../boxes.js';
import type { Pair } from '../../geometry.js';
import type { Patience } from '../../Patience.js';
import { Clock } from '../Clock.js';
import { Frames } from '../Frames.js';
import { overlay } from '../overlay.js';
import { ancestorsOf, elementAt, letsScroll, rectOf, scaleOf, styleOf } from '../tree.js';
import { Undo } from '../Undo.js';
import { isGrid } from './cells.js';
import { findCandidates } from './findCandidates.js';
import { HomeMadeBar } from './HomeMadeBar.js';
import { describeArrival, isBusy, isThere, stroll } from './loading.js';
import { dye, outline } from './paint.js';
import { isFilled, partsOf } from './parts.js';
import { placeOf } from './placeOf.js';
import { Places } from './Places.js';
import { Refused } from './Refused.js';
import { Rows } from './Rows.js';
import { findAll, selectorOf } from './selectors.js';
import { sightOf } from './sight.js';
import { Visit } from './Visit.js';
import { waitForCalm } from './waitForCalm.js';

/** Pixels of a picture: around the area, and across for its caption. */
const MARGIN = 56;
const LEAST_WIDTH = 480;

const [ofDye, ofMarks] = [new Undo(), new Undo()];
let current: Visit | undefined;
let dyedAs: Parameters<Agent['dye']>[0] = null;

function visit(): Visit {
  if (!current?.area.scroller.element.isConnected)
    throw new Refused('the page has taken the area away');
  return current;
}

async function settle(patience: Patience, withInk = false): Promise<Reading> {
  const reading = await visit().settle(patience, withInk);
  // It may have gone meanwhile.
  visit();
  return reading;
}

const agent: Agent = {
  waitForCalm,
  describeArrival,
  isBusy,
  isThere,
  stroll,
  framesPlayed: () => Frames.played,
  findCandidates,
  choose(selector, options) {
    const { css, apart } = splitSelector(selector);
    const [element] = findAll(css);
    if (!element) return 'the page has taken it away';
    const scale = scaleOf(element);
    if (!scale) return 'it is turned';
    current = new Visit(element, scale, apart, options);
    return current.describe();
  },
  parts: () => partsOf(visit().area, visit().rows),
  isFilled,
  async leave(stays = false) {
    for (const undo of [ofMarks, ofDye]) undo.all();
    current?.leave(stays);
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
  settle(patience, withInk) {
    visit().endTicks();
    return settle(patience, withInk);
  },
  async tick(ms, patience) {
    await visit().tick(ms, patience.isHeld === true);
    return settle(patience);
  },

  coveredPoints() {
    const { wheel, scroller } = visit().area;
    return wheel.coveredPoints().map((point): Pair => {
      const [x, y] = scroller.toOwn([...point, 0, 0]);
      return [x, y];
    });
  },
  notePassing(at) {
    const { wheel, scroller } = visit().area;
    const [x, y] = scroller.toWindow([...at, 0, 0]);
    wheel.notePassing([Math.round(x), Math.round(y)]);
  },
  placesOf: (selectors, axis) =>
    selectors.map((selector) => {
      const [element] = findAll(splitSelector(selector).css);
      // What lies around the area has the area's content in it.
      const isAround =
        element &&
        ancestorsOf(visit().area.scroller.element).includes(element) &&
        !letsScroll(element, axis);
      return element && !isAround ? placeOf(element, axis) : '';
    }),
  noteSnapping: () => void (visit().area.snaps = true),
  findGrid: () => (visit().area.isGrid = isGrid(visit().area.shown())),
  notePlaces: () => void (visit().places = new Places(visit().area.scroller)),
  findContent(axis, isApart) {
    const [{ area }, places] = [visit(), visit().notedPlaces()];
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
  followThumb(axis) {
    const { area } = visit();
    const thumb = visit().notedPlaces().movedThumb(axis);
    if (!thumb || !ancestorsOf(thumb).includes(area.scroller.element)) return false;
    area.scroller.telling.set(axis, thumb);
    area.axes.push(axis);
    return true;
  },
  findThumb(axis, orShape, given) {
    const [{ area }, places] = [visit(), visit().notedPlaces()];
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
    area.bars.set(axis, HomeMadeBar.around(thumb, axis, scroller));
    return selectorOf(thumb);
  },
  dropThumb: (axis) => void visit().area.bars.delete(axis),
  noteLimit: (axis, end) => visit().area.scroller.noteLimit(axis, end),
  findHost() {
    const { sizes, bars, scroller } = visit().area;
    const railed = [...bars].filter(([, bar]) => bar.whole() !== bar.thumb);
    if (!sizes.findHost(new Map(railed.map(([axis, bar]) => [axis, bar.whole()])))) return null;
    return sizes.host === scroller.element ? 'itself' : 'around';
  },
  findRows() {
    const rows = (visit().rows = Rows.find(visit().area.scroller));
    return rows && (rows.isProse() ? 'paragraphs' : 'rows');
  },
  watchRows: (isOn) => void (visit().watchesRows = isOn),
  reachOfRows: () => visit().rows?.reach() ?? 0,
  dropRowNumbers: () => visit().rows?.dropNumbers(),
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
  focus() {
    const refusal = visit().guard.focus();
    visit().reactions.expect(true);
    return refusal;
  },
  mayUse(input, at) {
    if (input === 'wheel') visit().reactions.expect(false);
    return visit().guard.mayUse(input, at);
  },
  pointOf(selector) {
    const [element] = findAll(selector);
    if (!element) return null;
    const shown = overlap(sightOf(element, rectOf(element), true), [0, 0, innerWidth, innerHeight]);
    const point: Pair = [Math.floor(shown[0] + shown[2] / 2), Math.floor(shown[1] + shown[3] / 2)];
    const hit = isEmpty(shown) ? null : elementAt(point);
    return hit && [hit, ...ancestorsOf(hit)].includes(element) ? point : null;
  },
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
