import { barBeside } from '../../core/bar/barBeside.js';
import { Font } from '../../core/font/Font.js';
import { clamp } from '../../core/numbers.js';
import { DisplayList } from '../../core/paint/DisplayList.js';
import { theme } from '../../core/paint/theme.js';
import { AXES, inset, rectangle, slice } from '../../core/shapes.js';
import type { Axis, Point, Rectangle } from '../../core/shapes.js';
import type { ViewState } from '../../core/view/View.js';
import { AXIS_NAMES, readAxis } from './AxisReading.js';
import { isCells, round } from './laws/law.js';
import type { Broken } from './watch/Judge.js';
import type { Moment } from './watch/Moment.js';
import { boundsOf } from './watch/placeOf.js';

/** Every schematic has this size, so that they make an animation. */
const PANEL = { width: 320, height: 300 };
const LINE = 18;
const MARGIN = 34;
const COLORS = { expected: '#1d7a3e', actual: '#c22f2f' };
const FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

type Projection = (area: Rectangle) => Rectangle;

/** The viewport, content, bars and pointer of each view. A broken law puts what was due beside them. */
export function drawSchematic(moments: readonly Moment[], broken: Broken | undefined): DisplayList {
  const list = new DisplayList({ width: 2 * PANEL.width, height: PANEL.height });
  // oxlint-disable-next-line unicorn/no-array-fill-with-reference-type -- it is no array
  list.fill({ x: 0, y: 0, ...list.size }, theme.background);
  const shown = broken
    ? moments.map((each) => (each.memory === broken.moment.memory ? broken.moment : each))
    : moments;
  const panel = (x: number): Rectangle => ({ x, y: 0, ...PANEL });
  if (!broken) drawPanel(list, panel(0), shown, 'State', theme.thumb);
  else {
    const { moment, breach } = broken;
    const state = breach.due ? expectedState(broken) : moment.before;
    const due = shown.map((each) => (each === moment ? { ...moment, state } : each));
    drawPanel(
      list,
      panel(0),
      due,
      breach.due ? 'Expected' : 'Before this step',
      breach.due ? COLORS.expected : theme.thumb,
    );
    drawPanel(list, panel(PANEL.width), shown, 'Actual', COLORS.actual);
  }
  return list;
}

function expectedState({
  moment: { state, habits, axis },
  breach: { due = {} },
}: Broken): ViewState {
  const now = readAxis(state, axis);
  const {
    offset = now.offset,
    maxOffset = now.maxOffset,
    thumbLength = now.thumbLength,
    hasBar = now.track !== null,
  } = due;
  const track = now.track ?? barBeside(state.viewport, axis, habits.axes[axis].thickness);
  const free = Math.max(0, now.trackLength - thumbLength);
  const gapBefore = clamp(due.gapBefore ?? (free * offset) / (maxOffset || 1), 0, free);
  const bar = hasBar ? { track, thumb: slice(track, axis, gapBefore, thumbLength) } : null;
  const key = axis === 'X' ? 'x' : 'y';
  return {
    ...state,
    offset: { ...state.offset, [key]: offset },
    maxOffset: { ...state.maxOffset, [key]: maxOffset },
    [AXIS_NAMES[axis]]: bar,
    ...(due.offset !== undefined && { contentOrigin: undefined }),
    ...(due.pressedAt !== undefined && { pressedAt: due.pressedAt }),
  };
}

function drawPanel(
  list: DisplayList,
  panel: Rectangle,
  moments: readonly Moment[],
  title: string,
  color: string,
): void {
  const [first] = moments;
  const write = (text: string, line: number, ink: string = theme.text): void =>
    list.text(text, rectangle(panel.x + 8, panel.y + line, panel.width - 16, LINE), {
      font: FONT,
      color: ink,
      alignment: 'LEFT',
    });
  write(first ? title : 'No view is shown', 4, color === theme.thumb ? theme.text : color);
  if (!first) return;
  const stage = rectangle(panel.x + 8, LINE + 6, panel.width - 16, panel.height - 3 * LINE - 12);
  const project = projectionOf(first, inset(stage, MARGIN));
  list.clipped(stage, () => {
    drawView(list, first, project, color);
    for (const moment of moments.slice(1)) drawView(list, moment, project, color);
    if (first.pointer) drawMark(list, project, first.pointer, theme.text, first.isAnyButtonDown);
  });
  AXES.forEach((axis, at) =>
    write(describeAxis(moments.at(-1) ?? first, axis), panel.height - (at + 1) * LINE - 4),
  );
}

/** Fits the view into a box. A cell is twice as high as it is wide. */
function projectionOf(moment: Moment, box: Rectangle): Projection {
  const bounds = boundsOf(moment.state, moment);
  const tall = isCells(moment) ? 2 : 1;
  const scale = Math.min(
    box.width / Math.max(1, bounds.width),
    box.height / Math.max(1, bounds.height * tall),
    8,
  );
  const limit = (value: number): number => clamp(value || 0, -1e4, 1e4);
  return ({ x, y, width, height }) => {
    const [left, top] = [(x - bounds.x) * scale, (y - bounds.y) * scale * tall];
    const [right, bottom] = [limit(left + width * scale), limit(top + height * scale * tall)];
    return rectangle(
      box.x + limit(left),
      box.y + limit(top),
      right - limit(left),
      bottom - limit(top),
    );
  };
}

function drawView(
  list: DisplayList,
  { state, content, habits: { axes } }: Moment,
  project: Projection,
  color: string,
): void {
  const { viewport, offset, pressedAt } = state;
  const origin = state.contentOrigin ?? {
    x: viewport.x + axes.X.paddingBefore - offset.x,
    y: viewport.y + axes.Y.paddingBefore - offset.y,
  };
  const sheet = project({ ...origin, ...content });
  list.outline(sheet, theme.border);
  list.fill(project(viewport), theme.surface);
  list.clipped(project(viewport), () => {
    list.fill(sheet, theme.tile);
    list.outline(sheet, theme.thumbPressed);
  });
  list.outline(project(viewport), theme.text);
  for (const bar of [state.horizontal, state.vertical]) {
    if (bar) list.fill(project(bar.track), theme.trackPressed);
    if (bar?.thumb) list.fill(project(bar.thumb), color);
  }
  if (pressedAt)
    drawMark(list, project, { x: origin.x + pressedAt.x, y: origin.y + pressedAt.y }, color, true);
}

function drawMark(
  list: DisplayList,
  project: Projection,
  point: Point,
  color: string,
  isDown: boolean,
): void {
  const cell = project({ ...point, width: 1, height: 1 });
  const [x, y] = [Math.floor(cell.x + cell.width / 2), Math.floor(cell.y + cell.height / 2)];
  list.fill(rectangle(x - 6, y, 13, 1), color);
  list.fill(rectangle(x, y - 6, 1, 13), color);
  if (isDown) list.fill(rectangle(x - 2, y - 2, 5, 5), color);
}

function describeAxis({ state }: Moment, axis: Axis): string {
  const { offset, maxOffset, thumb, thumbLength, gapBefore, trackLength } = readAxis(state, axis);
  const bar = thumb
    ? `; thumb ${round(thumbLength)} at ${round(gapBefore)} in ${round(trackLength)}`
    : '';
  return `${axis.toLowerCase()}: offset ${round(offset)} of ${round(maxOffset)}${bar}`;
}
