import { contains, inset, intersection, isEmpty } from '../../../core/shapes.js';
import type { Point } from '../../../core/shapes.js';
import { ROW_HEIGHT } from '../../../core/view/View.js';
import type { ViewState } from '../../../core/view/View.js';
import type { Moment, ViewLaw } from '../ViewLaw.js';
import { round, tolerance } from './law.js';

/** An adapter need make no more rows than this. */
const HOVER_ROWS = 100;
/** An overlay bar may take the pointer this far beyond its track. */
const BAR_REACH = 20;

/** The point of the content under the pointer; `null` outside the viewport; `undefined` if it is not certain. */
function contentUnderPointer(moment: Moment, state: ViewState): Point | null | undefined {
  const { pointer, content } = moment;
  const { viewport, offset } = state;
  const margin = Math.ceil(tolerance(moment));
  if (!pointer || !moment.isAlone) return undefined;
  if (!contains(inset(viewport, -margin), pointer)) return null;
  const overlays = [state.horizontal, state.vertical].flatMap((bar) =>
    bar && !isEmpty(intersection(viewport, bar.track)) ? [inset(bar.track, -BAR_REACH)] : [],
  );
  const point = { x: pointer.x - viewport.x + offset.x, y: pointer.y - viewport.y + offset.y };
  const isCertain =
    contains(inset(viewport, margin), pointer) &&
    contains(inset({ x: 0, y: 0, ...content }, margin), point) &&
    !overlays.some((area) => contains(area, pointer));
  return isCertain ? point : undefined;
}

function show(point: Point | null | undefined): string {
  return point ? `(${round(point.x)}, ${round(point.y)})` : 'nothing';
}

function pressLaw(
  clause: string,
  check: (due: Point | null, got: Point | null, slack: number) => string | false,
): ViewLaw {
  return {
    clause,
    check(moment) {
      // A hold has just begun exactly when the left button went down on its own.
      if (moment.action.op !== 'press' || !moment.hold || !moment.has('presses')) return null;
      const due = contentUnderPointer(moment, moment.before);
      return (
        (due !== undefined && check(due, moment.state.pressedAt ?? null, tolerance(moment))) || null
      );
    },
  };
}

export const contentLaws: ViewLaw[] = [
  pressLaw(
    'view.clipped-press',
    (due, got) =>
      !due && got !== null && `a press outside the viewport reached the content at ${show(got)}`,
  ),

  pressLaw('view.press-position', (due, got, slack) => {
    const isOff =
      due !== null &&
      !(got && Math.abs(got.x - due.x) <= slack && Math.abs(got.y - due.y) <= slack);
    return isOff && `a press on the content's ${show(due)} arrived at ${show(got)}`;
  }),

  {
    clause: 'view.hover',
    check(moment) {
      const { action, state } = moment;
      if (
        !moment.has('hover') ||
        moment.anyButtonHeld ||
        (action.op !== 'move' && action.op !== 'wheel')
      )
        return null;
      const point = contentUnderPointer(moment, state);
      if (point === undefined || (point && point.y >= (HOVER_ROWS - 1) * ROW_HEIGHT)) return null;
      const slack = Math.floor(tolerance(moment));
      const rows = [-slack, slack].map((by) => point && Math.floor((point.y + by) / ROW_HEIGHT));
      if (rows.includes(state.hoveredRow ?? null)) return null;
      return `the pointer is over ${point ? `row ${rows[0]}` : 'no row'}, but the hovered row is ${state.hoveredRow ?? 'none'}`;
    },
  },

  {
    clause: 'view.change-events',
    check({ action, state, before, has }) {
      if (!has('changes') || (action.op !== 'move' && action.op !== 'wheel' && action.op !== 'key'))
        return null;
      const told = (state.changes ?? 0) > (before.changes ?? 0);
      const moved = state.offset.x !== before.offset.x || state.offset.y !== before.offset.y;
      if (moved && !told) return 'the offset changed, and no listener was told';
      return told && !moved && action.op === 'move'
        ? 'listeners were told of a change, and the offset is the same'
        : null;
    },
  },
];
