import type { Moment } from '../watch/Moment.js';
import { clickOn, gripOn } from './grip.js';
import { KEY_WAYS } from './keyLaws.js';
import {
  axisLaw,
  BLEMISH,
  gridOf,
  isCells,
  isOutOfRange,
  isRoomy,
  length,
  roomOf,
  round,
  tolerance,
  total,
  underOneUnit,
  within,
} from './law.js';
import type { ViewLaw } from './law.js';
import { said } from './sentences.js';
import { isUnderThumb } from './trackLaws.js';
import { wheelAxis } from './wheelLaws.js';

/** Pixels. No toolkit's notch is longer, unless it turns a page. */
const LONGEST_NOTCH = 160;

/** One input that scrolls by a fixed amount. */
interface Stroke {
  readonly means: 'arrow' | 'arrow-key' | 'notch' | 'page-key' | 'track';
  readonly way: number;
  readonly from: number;
  /** Toward `way`. */
  readonly moved: number;
  readonly room: number;
  /** It may rightly have stopped early, at the pointer. */
  readonly isCutShort: boolean;
}

function strokeOf(moment: Moment): Stroke | undefined {
  const { action, habits, axis, now, was, wheelRun } = moment;
  const stroke = (
    means: Stroke['means'],
    way: number,
    start = was,
    isCutShort = false,
  ): Stroke | undefined =>
    isOutOfRange(moment, start) || isOutOfRange(moment, now) || start.viewportLength < 1
      ? undefined
      : {
          means,
          way,
          from: start.offset,
          moved: (now.offset - start.offset) * way,
          room: roomOf(start, way),
          isCutShort,
        };
  if (action.op === 'release') {
    const arrow = isRoomy(moment) ? clickOn(moment, 'arrow') : undefined;
    if (arrow) return stroke('arrow', arrow.way, arrow.atPress);
    const track = habits.track === 'pages' ? clickOn(moment, 'track') : undefined;
    return track && stroke('track', track.way, track.atPress, isUnderThumb(moment, track.along));
  }
  if (moment.isBusy) return undefined;
  if (
    action.op === 'key' &&
    habits.keys?.get(action.key) === axis &&
    /^(Arrow|Page)/.test(action.key) &&
    moment.hasFocus
  ) {
    // In a pager, Left and Right turn pages of the one axis that there is.
    if (axis === 'Y' && /Left|Right/.test(action.key)) return undefined;
    return stroke(
      action.key.startsWith('Page') ? 'page-key' : 'arrow-key',
      KEY_WAYS.get(action.key) ?? 0,
    );
  }
  const isNotch =
    action.op === 'wheel' &&
    Math.abs(action.notches) === 1 &&
    wheelRun?.isClean &&
    Number.isInteger(wheelRun.notches);
  if (!isNotch || !isOrdinaryTurn(moment) || habits.wheel?.accelerates) return undefined;
  return stroke('notch', action.notches);
}

/** Steps are alike for as long as the sizes are. */
export function strokeKey({ axis, now }: Moment, means: Stroke['means']): string {
  return [means, axis, now.viewportLength, now.maxOffset].join();
}

function isPage({ means }: Stroke): boolean {
  return means === 'page-key' || means === 'track';
}

/** Shift that does not turn the wheel sideways may make it page instead, as in Qt. */
function isOrdinaryTurn(moment: Moment): boolean {
  const { action, axis, place, hasWheel } = moment;
  const isShifted = action.op === 'wheel' && action.shift;
  return (
    wheelAxis(moment) === axis &&
    place.region === 'content' &&
    hasWheel &&
    (axis === 'X' || !isShifted)
  );
}

export const stepLaws: ViewLaw[] = [
  axisLaw('page-length', (moment) => {
    const { now, habits } = moment;
    const stroke = strokeOf(moment);
    if (!stroke || !isPage(stroke) || stroke.moved <= 0) return undefined;
    const { means, moved, from, way, room } = stroke;
    const due = { offset: from + way * Math.min(room, now.viewportLength) };
    const slack = { tolerance: underOneUnit(moment), 'whole lines': gridOf(moment) / 2 };
    // It cannot go less than one line.
    const long = within(moved - Math.max(now.viewportLength, gridOf(moment)), slack, () => ({
      ...said('page-skips-content', {
        means,
        moved: round(moved),
        viewport: round(now.viewportLength),
        skipped: round(moved - now.viewportLength),
      }),
      due,
      minor:
        (!isRoomy(moment) && now.viewportLength < length(moment, 40)) ||
        moved - now.viewportLength <= length(moment, BLEMISH) ||
        undefined,
    }));
    // Bare bars page by whatever amount they are told.
    const mayBeShort =
      habits.bareBars ||
      stroke.isCutShort ||
      !isRoomy(moment) ||
      (isCells(moment) && means !== 'page-key');
    if (long !== true || mayBeShort) return long;
    return within(
      Math.min(room, now.viewportLength / 4) - moved,
      { ...slack, rounding: 1 },
      () => ({
        ...said('page-too-short', {
          means,
          moved: round(moved),
          viewport: round(now.viewportLength),
        }),
        due,
      }),
    );
  }),

  axisLaw('page-length', (moment) => {
    const { action, now, habits } = moment;
    const grip =
      action.op === 'release' && habits.track === 'pages' ? gripOn(moment, 'track') : undefined;
    if (
      !grip ||
      grip.frames > 0 ||
      grip.reach === 0 ||
      (isUnderThumb(moment, grip.along) && habits.framesToRest === 0)
    )
      return undefined;
    const moved = Math.abs(now.offset - grip.atPress.offset);
    return within(
      moved - now.viewportLength,
      { tolerance: tolerance(moment), 'whole lines': gridOf(moment) },
      () =>
        said('released-track-scrolls-on', {
          moved: round(moved),
          viewport: round(now.viewportLength),
        }),
    );
  }),

  axisLaw('step-length', (moment) => {
    const { viewportLength } = moment.now;
    const stroke = strokeOf(moment);
    if (!stroke || isPage(stroke) || viewportLength < length(moment, 120)) return undefined;
    const most =
      stroke.means === 'notch'
        ? Math.max(viewportLength, length(moment, LONGEST_NOTCH))
        : viewportLength / 2;
    return within(
      stroke.moved - most,
      { tolerance: tolerance(moment), 'whole lines': gridOf(moment) },
      () =>
        said('step-too-long', {
          means: stroke.means,
          moved: round(stroke.moved),
          viewport: round(viewportLength),
        }),
    );
  }),

  axisLaw('even-steps', (moment) => {
    const stroke = strokeOf(moment);
    // One that does nothing, or goes the wrong way, has a law of its own.
    if (!stroke || stroke.moved <= 0) return undefined;
    const { means, moved, room, from, way, isCutShort } = stroke;
    const key = strokeKey(moment, means);
    const usual = moment.memory.get(key);
    const slack = {
      tolerance: underOneUnit(moment),
      rounding: isCells(moment) ? 0 : 1,
      'whole lines': gridOf(moment),
    };
    if (usual === undefined) {
      if (moved < room - total(slack) && !isCutShort) moment.memory.set(key, moved);
      return undefined;
    }
    const due = Math.min(usual, room);
    return within(isCutShort ? moved - due : Math.abs(moved - due), slack, () => ({
      ...said('uneven-steps', {
        means,
        toward: way < 0 ? 'start' : 'end',
        moved: round(moved),
        from: round(from),
        usual: round(usual),
      }),
      due: { offset: from + way * due },
    }));
  }),

  axisLaw('wheel-adds-up', (moment) => addsUp(moment, false)),

  axisLaw('wheel-fractions', (moment) => addsUp(moment, true)),
];

/** A turn of several notches, or several parts of one, goes as far as single notches do. */
function addsUp(moment: Moment, inParts: boolean): ReturnType<ViewLaw['check']> {
  const { action, wheelRun: run, now, axis, habits, memory } = moment;
  if (action.op !== 'wheel' || !run?.isClean || moment.isBusy || !isOrdinaryTurn(moment))
    return undefined;
  if (
    Math.abs(action.notches) === 1 ||
    Number.isInteger(action.notches) === inParts ||
    Math.abs(run.notches - Math.round(run.notches)) > 1e-9
  )
    return undefined;
  const notch =
    memory.get(strokeKey(moment, 'notch')) ??
    (habits.wheel?.accelerates && !inParts && axis === 'Y' ? habits.wheel.notch : undefined);
  const start = { ...now, offset: axis === 'X' ? run.state.offset.x : run.state.offset.y };
  if (notch === undefined || isOutOfRange(moment, start)) return undefined;
  const [way, notches] = [Math.sign(run.notches), Math.abs(Math.round(run.notches))];
  const moved = (now.offset - start.offset) * way;
  const due = Math.min(notch * notches, roomOf(start, way));
  // Qt and Swing keep one turn to about a page.
  const least = Math.min(due, notches > 1 ? Math.max(0.75 * now.viewportLength, notch) : Infinity);
  const slack = {
    tolerance: underOneUnit(moment),
    rounding: isCells(moment) ? 0 : notches + 1,
    // The notch that was measured may have begun between two lines, and so been short.
    'whole lines':
      gridOf(moment) * Math.max(1, notches / (gridOf(moment) > gridOf(moment, 'call') ? 1 : 2)),
    coasting: habits.framesToRest > 0 ? due / 5 + length(moment, 2) * run.turns : 0,
  };
  return within(
    Math.max(least - moved, habits.wheel?.accelerates ? 0 : moved - due),
    slack,
    () => ({
      ...said(
        inParts
          ? 'fractions-add-up-wrongly'
          : run.turns === 1
            ? 'long-turn-adds-up-wrongly'
            : 'turns-add-up-wrongly',
        { turns: run.turns, notches, moved: round(moved), notch: round(notch) },
      ),
      due: { offset: start.offset + way * due },
    }),
  );
}
