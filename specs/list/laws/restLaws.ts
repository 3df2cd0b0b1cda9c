import { KEY_WAYS } from '../../view/laws/keyLaws.js';
import { BLEMISH, holds, round } from '../../view/laws/law.js';
import { turnsIn } from '../../view/laws/motionLaws.js';
import { isAtEnd, isStretched, nearestShift, shiftsBetween } from '../watch/Frame.js';
import type { Frame } from '../watch/Frame.js';
import type { ListMoment } from '../watch/ListMoment.js';
import { isBeingMeasured } from './blanks.js';
import { listLaw, neighbours } from './law.js';
import type { ListLaw } from './law.js';
import { said } from './sentences.js';

/** Where the end is only an estimate, it may recede this often. */
const TRIES_TO_THE_END = 5;
/** A list may mount more in a scroll and drop them after, but not again and again. */
const MOST_REMOUNTS = 3;

/** The way in which this request asks the rows to go: toward the end if positive. */
function wayOf({ action, method, before, grip, habits }: ListMoment): number {
  if (action.op === 'wheel') return action.shift ? 0 : Math.sign(action.notches);
  if (action.op === 'key')
    return /Left|Right|Home|End/.test(action.key) ? 0 : (KEY_WAYS.get(action.key) ?? 0);
  if (action.op === 'release' && grip?.axis === 'Y' && grip.region === 'arrow') return grip.way;
  if (action.op !== 'call' || method !== 'scrollTo' || !before || habits.view.axes.Y.mirrored)
    return 0;
  const asked = Number(action.args[1]);
  return asked > 0 && asked < before.maxOffset ? Math.sign(asked - before.offset) : 0;
}

/** The way in which this request asks to go as far as it can. */
function farWayOf(moment: ListMoment): number {
  const { action, method, before, grip, pointer, habits } = moment;
  if (!before) return 0;
  if (action.op === 'key')
    return /^(Home|End)$/.test(action.key) && habits.view.keys?.has(action.key)
      ? (KEY_WAYS.get(action.key) ?? 0)
      : 0;
  if (action.op === 'call' && method === 'scrollToEnd')
    return Number(action.args[0] === 'vertical');
  if (action.op === 'call' && method === 'scrollTo' && !habits.view.axes.Y.mirrored)
    return Number(Number(action.args[1]) >= before.maxOffset) - Number(Number(action.args[1]) <= 0);
  const track = before.state.vertical?.track;
  if (
    action.op !== 'release' ||
    grip?.region !== 'thumb' ||
    grip.axis !== 'Y' ||
    !track ||
    !pointer
  )
    return 0;
  // Far from the track, a drag may return to where it began.
  const beyond = Math.max(track.y - pointer.y, pointer.y - track.y - track.height);
  const isBeside = Math.abs(pointer.x - track.x - track.width / 2) <= track.width;
  return isBeside && beyond > 8 && beyond < 40 ? Math.sign(pointer.y - track.y) : 0;
}

/** So that its thumb does not jump, Chromium drops the move that follows a change of the range. */
function wasDragDropped({ action, before, now, grip, memory }: ListMoment): boolean {
  if (action.op === 'press') memory.thumbMove = undefined;
  if (action.op === 'move' && grip?.region === 'thumb' && before) {
    const isDropped = memory.thumbMove === 'changed the range' && now.offset === before.offset;
    const hasChanged = now.maxOffset !== before.maxOffset;
    memory.thumbMove = hasChanged ? 'changed the range' : isDropped ? 'was dropped' : undefined;
  }
  return action.op === 'release' && memory.thumbMove === 'was dropped';
}

/** Where the rows were in each frame, as far as one can be followed to the next. */
function course(frames: readonly Frame[]): number[] {
  let position = 0;
  return [0, ...neighbours(frames).map(([a, b]) => (position += nearestShift(a, b) ?? 0))];
}

export const restLaws: ListLaw[] = [
  listLaw('rest', (moment) => {
    const { action, before, frames, now, isBusy, isRestless, memory, slack } = moment;
    const isWaiting = action.op === 'tick' && !isBusy;
    const turns = turnsIn(course([...(before ? [before] : []), ...frames]));
    if (turns > 2) return said('rows-jitter', { turns: turns > 9 ? undefined : turns });
    if (isRestless && now.rows) return said('rows-never-rest');
    if (!isWaiting) memory.mountings = [];
    for (const { state, flow, offset, rows } of frames) {
      // On a page, a row's words may change and change back.
      const mounted = rows
        ? state.rows
            .map(({ key }) => key)
            .toSorted((a, b) => a - b)
            .join()
        : `${flow.length} from ${Math.round((flow[0]?.top ?? 0) + offset)}`;
      if (mounted !== memory.mountings.at(-1)) memory.mountings.push(mounted);
    }
    if (memory.mountings.length - new Set(memory.mountings).size > MOST_REMOUNTS)
      return said('rows-remount');
    if (!isWaiting || !before) return undefined;
    // A page may add rows as time passes, or scroll on purpose.
    if (!now.rows)
      return holds(turnsIn(course([...memory.rests.slice(-memory.waited - 1), now])) <= 2, () =>
        said('rows-waver-with-time'),
      );
    const shift = nearestShift(before, now) ?? (before.showing.length > 0 ? now.height : 0);
    return holds(Math.abs(shift) < slack || !moment.wasAtRest, () =>
      said('rows-move-by-themselves', { moved: round(shift) }),
    );
  }),

  listLaw('no-step-back', (moment) => {
    const { action, before, frames, habits, isBusy, length, now, slack } = moment;
    const { grid, inputGrid } = habits.view.axes.Y;
    const all = before ? [before, ...frames] : [];
    const isLift = action.op === 'touch' && action.phase === 'up';
    const way = isLift
      ? Math.sign(course(all).find((position) => position !== 0) ?? 0)
      : wayOf(moment);
    if (
      way === 0 ||
      !before ||
      isBusy ||
      grid + inputGrid > 0 ||
      now.state.snaps ||
      all.some(isStretched)
    )
      return undefined;
    for (const [a, b] of neighbours(all)) {
      // After a leap nobody can tell which way a row has come.
      if (!isLift && shiftsBetween(before, a).length === 0) break;
      // A list may take a call's offset literally, wherever that puts the rows.
      if (a === before && action.op === 'call' && now.rows) continue;
      // An end that turns out to be nearer than was thought pulls the rows back.
      if (isBeingMeasured(a, habits.gap + slack) || (isAtEnd(b) && b.maxOffset < a.maxOffset))
        continue;
      const shifts =
        Math.abs(b.offset - a.offset) < a.height || now.rows ? shiftsBetween(a, b) : [];
      const back = Math.min(...shifts.map((shift) => -shift * way));
      if (shifts.length > 0 && back > length(BLEMISH))
        return said('rows-step-back', { toward: way < 0 ? 'start' : 'end', back: round(back) });
    }
    return true;
  }),

  listLaw('ends-reachable', (moment) => {
    const { action, before, now, memory, method, slack } = moment;
    if (wasDragDropped(moment)) return undefined;
    const way = farWayOf(moment);
    const isBetweenTries = /^(move|press|tick)$/.test(action.op);
    if (way !== 0 || !isBetweenTries)
      memory.tries = way * memory.tries > 0 ? memory.tries + way : way;
    if (way === 0 || !before || moment.isBusy || !moment.isAtRest || now.state.snaps)
      return undefined;
    if (
      way < 0
        ? now.offset <= slack
        : isAtEnd(now) || ((now.position ?? 0) >= now.trueRange - slack && now.rows)
    )
      return true;
    // A page may load more whenever its end is reached.
    if (!now.rows && (now.maxOffset !== before.maxOffset || way < 0)) return undefined;
    const isStuck = action.op !== 'release' && nearestShift(before, now) === 0;
    const left = way < 0 ? now.offset : now.maxOffset - now.offset;
    const means = action.op === 'key' ? action.key : (method ?? 'drag');
    const tries = Math.abs(memory.tries);
    return holds(!isStuck && tries < TRIES_TO_THE_END && method !== 'scrollToEnd', () =>
      said('end-out-of-reach', {
        means,
        tries: tries > 1 ? tries : undefined,
        short: round(left),
        end: way < 0 ? 'start' : 'end',
      }),
    );
  }),
];
