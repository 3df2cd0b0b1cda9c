import { clamp } from '../../../core/numbers.js';
import { coordinate, extent, isEmpty } from '../../../core/shapes.js';
import type { Rectangle } from '../../../core/shapes.js';
import type { ViewLaw } from '../ViewLaw.js';
import { axisLaw, EPSILON, isResize, round, tolerance, underOneUnit } from './law.js';
import type { AxisMoment } from './law.js';

/** The most that borders and a bar may take from one side of a view. */
const MAX_CHROME = 48;
/** In a smaller viewport a toolkit may have no room for a bar. */
const ROOM_FOR_BAR = 60;

function isOutOfRange(moment: AxisMoment, { offset, maxOffset } = moment.now): boolean {
  return (
    moment.has('clamping') &&
    (offset < -underOneUnit(moment) || offset > maxOffset + underOneUnit(moment))
  );
}

function isSound({ x, y, width, height }: Rectangle): boolean {
  return Number.isFinite(x + y + width + height) && width >= 0 && height >= 0;
}

export const rangeLaws: ViewLaw[] = [
  axisLaw('view.finite', ({ now, state }) => {
    if (!Number.isFinite(now.offset + now.maxOffset))
      return `the offset is ${now.offset} of ${now.maxOffset}`;
    const [name] =
      Object.entries({ viewport: state.viewport, track: now.track, thumb: now.thumb }).find(
        ([, area]) => area && !isSound(area),
      ) ?? [];
    return name !== undefined && `the ${name} has a negative size or is not a number`;
  }),

  axisLaw('view.viewport', (moment) => {
    const size = extent(moment.size, moment.axis);
    const { viewportLength } = moment.now;
    // A toolkit may refuse to make a view as small as was asked.
    const isWrong =
      viewportLength > Math.max(size, MAX_CHROME) + tolerance(moment) ||
      viewportLength < size - MAX_CHROME;
    return isWrong && `the viewport is ${round(viewportLength)} long in a view of ${size}`;
  }),

  axisLaw('view.range', (moment) => {
    const content = extent(moment.content, moment.axis);
    const { maxOffset, viewportLength } = moment.now;
    const hidden = Math.max(0, content - viewportLength);
    const least = isEmpty(moment.content) ? 0 : hidden;
    const most = moment.has('overscroll') ? content : hidden;
    const slack = moment.reflows ? tolerance(moment) + 1 : underOneUnit(moment);
    const isWrong = viewportLength >= 1 && (maxOffset < least - slack || maxOffset > most + slack);
    return (
      isWrong &&
      `the largest offset is ${round(maxOffset)}, but content of ${round(content)} in a viewport of ${round(viewportLength)} hides ${round(hidden)}`
    );
  }),

  axisLaw('view.offset-in-range', (moment) => {
    const isNew = !isResize(moment) && !isOutOfRange(moment, moment.was);
    return (
      isNew &&
      isOutOfRange(moment) &&
      `the offset is ${round(moment.now.offset)}, outside 0 to ${round(moment.now.maxOffset)}`
    );
  }),

  axisLaw('view.resize-clamps', (moment) => {
    const { offset, maxOffset } = moment.now;
    return (
      isResize(moment) &&
      isOutOfRange(moment) &&
      `the offset stays ${round(offset)} when the largest has become ${round(maxOffset)}`
    );
  }),

  axisLaw('view.scroll-to', (moment) => {
    const { action, now } = moment;
    if (action.op !== 'call' || moment.method !== 'scrollTo' || isOutOfRange(moment)) return null;
    const asked = Number(action.args[moment.axis === 'X' ? 0 : 1]);
    const due = clamp(asked, 0, now.maxOffset);
    if (!moment.has('clamping') && due !== asked) return null;
    return (
      Math.abs(now.offset - due) > tolerance(moment) &&
      `scrolling to ${asked} gave the offset ${round(now.offset)}, not ${round(due)}`
    );
  }),

  axisLaw('view.bar-when-needed', (moment) => {
    const { now, state } = moment;
    const hidden = isEmpty(moment.content)
      ? 0
      : extent(moment.content, moment.axis) - now.viewportLength;
    const hasRoom = Math.min(state.viewport.width, state.viewport.height) >= ROOM_FOR_BAR;
    return (
      hasRoom &&
      hidden > tolerance(moment) &&
      !now.track &&
      `${round(hidden)} of the content is hidden, and there is no bar`
    );
  }),

  axisLaw('view.no-phantom-bar', (moment) => {
    const { bareViewport: room, content } = moment;
    if (!moment.has('auto-hide') || moment.reflows || !room || !moment.now.track) return null;
    const fits = content.width <= room.width + EPSILON && content.height <= room.height + EPSILON;
    return (
      fits &&
      `there is a bar, although content of ${content.width}×${content.height} fits in ${room.width}×${room.height}`
    );
  }),

  axisLaw('view.content-follows', (moment) => {
    const { contentOrigin, viewport } = moment.state;
    if (!moment.has('content') || !contentOrigin) return null;
    const shift = coordinate(viewport, moment.axis) - coordinate(contentOrigin, moment.axis);
    const isOff = !(Math.abs(shift - moment.now.offset) <= tolerance(moment));
    return (
      isOff &&
      `the content has moved by ${round(shift)}, but the offset is ${round(moment.now.offset)}`
    );
  }),
];
