import { Font } from '../../core/font/Font.js';
import { paintRows } from '../../core/list/paintRows.js';
import { clamp } from '../../core/numbers.js';
import { DisplayList } from '../../core/paint/DisplayList.js';
import { theme } from '../../core/paint/theme.js';
import { inset, rectangle } from '../../core/shapes.js';
import type { Rectangle } from '../../core/shapes.js';
import { round } from '../view/laws/law.js';
import type { ListBreach } from './laws/law.js';
import type { Frame } from './watch/Frame.js';
import type { BrokenList } from './watch/ListJudge.js';
import type { ListMoment } from './watch/ListMoment.js';

const PANEL = { width: 320, height: 300 };
const LINE = 18;
const FAULT = '#c22f2f';
const BLANK = '#fbe3e3';
const FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

/** The viewport, its rows and its bars. A broken law puts the frame before beside them. */
export function drawList(
  latest: ListMoment | undefined,
  broken: BrokenList | undefined,
): DisplayList {
  const list = new DisplayList({ width: 2 * PANEL.width, height: PANEL.height });
  // oxlint-disable-next-line unicorn/no-array-fill-with-reference-type -- it is no array
  list.fill({ x: 0, y: 0, ...list.size }, theme.background);
  const moment = broken?.moment ?? latest;
  if (!moment) return list;
  if (!broken) drawPanel(list, 0, 'State', moment.now, moment);
  else {
    if (moment.before) drawPanel(list, 0, 'Before this step', moment.before, moment);
    drawPanel(list, PANEL.width, 'Actual', moment.now, moment, broken.breach);
  }
  return list;
}

function drawPanel(
  list: DisplayList,
  left: number,
  title: string,
  frame: Frame,
  { options, length }: ListMoment,
  breach?: ListBreach,
): void {
  const { viewport, rows, vertical, horizontal } = frame.state;
  const write = (text: string, y: number, color: string): void =>
    list.text(text, rectangle(left + 8, y, PANEL.width - 16, LINE), {
      font: FONT,
      color,
      alignment: 'LEFT',
    });
  const stage = rectangle(left + 8, LINE + 6, PANEL.width - 16, PANEL.height - 2 * LINE - 12);
  const room = inset(stage, 20);
  const scale = Math.min(room.width / viewport.width, room.height / viewport.height, 1 / length(1));
  const scaled = (value: number): number => clamp(value * scale || 0, -1e4, 1e4);
  const project = ({ x, y, width, height }: Rectangle): Rectangle =>
    rectangle(
      room.x + scaled(x - viewport.x),
      room.y + scaled(y - viewport.y),
      scaled(width),
      scaled(height),
    );
  write(title, 4, breach ? FAULT : theme.text);
  list.clipped(stage, () => {
    for (const row of rows) list.outline(project(row.rectangle), theme.border);
    list.fill(project(viewport), BLANK);
    list.clipped(project(viewport), () =>
      paintRows(
        list,
        rows.map((row) => ({ ...row, rectangle: project(row.rectangle) })),
        options.headerEvery,
      ),
    );
    list.outline(project(viewport), theme.text);
    for (const bar of [horizontal, vertical]) {
      if (bar) list.fill(project(bar.track), theme.trackPressed);
      if (bar?.thumb) list.fill(project(bar.thumb), theme.thumb);
    }
    if (!breach?.band) return;
    const [top, bottom] = breach.band;
    for (const by of [-1, 0])
      list.outline(
        inset(project({ ...viewport, y: viewport.y + top, height: bottom - top }), by),
        FAULT,
      );
  });
  write(
    `offset ${round(frame.offset)} of ${round(frame.maxOffset)}; ${frame.state.mounted ?? rows.length} rows mounted`,
    PANEL.height - LINE - 4,
    theme.text,
  );
}
