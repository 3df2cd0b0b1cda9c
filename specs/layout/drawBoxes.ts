import { Font } from '../../core/font/Font.js';
import { clamp } from '../../core/numbers.js';
import { DisplayList } from '../../core/paint/DisplayList.js';
import { theme } from '../../core/paint/theme.js';
import { AXES, inset, rectangle } from '../../core/shapes.js';
import type { Axis, Rectangle } from '../../core/shapes.js';
import { rulesOf } from './Description.js';
import { edgeOf, spanOf, splitEdge, targetsOf } from './edges.js';
import { round } from './laws.js';
import type { Breach, Sight } from './laws.js';
import type { Boxes } from './layoutState.js';

const PANEL = { width: 320, height: 300 };
const LINE = 18;
/** More would only blacken the picture. */
const MOST_BOXES = 200;
const COLORS = { expected: '#1d7a3e', actual: '#c22f2f' };
const FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

/** The boxes and their ties. A broken law puts what the rules ask for beside them. */
export function drawBoxes(sight: Sight | undefined, breach: Breach | undefined): DisplayList {
  const list = new DisplayList({ width: 2 * PANEL.width, height: PANEL.height });
  // oxlint-disable-next-line unicorn/no-array-fill-with-reference-type -- it is no array
  list.fill({ x: 0, y: 0, ...list.size }, theme.background);
  if (!sight) {
    write(list, 'The engine gave no boxes', rectangle(8, 4, PANEL.width, LINE), theme.text);
    return list;
  }
  const actual = { root: { x: 0, y: 0, ...sight.description.size }, ...sight.boxes };
  const panels: [string, Boxes, string][] = breach
    ? [
        ['Expected', exactBoxes(sight, actual), COLORS.expected],
        ['Actual', actual, COLORS.actual],
      ]
    : [['State', actual, theme.text]];
  const all = panels.flatMap(([, boxes]) => Object.values(boxes));
  panels.forEach(([title, boxes, color], at) => {
    const left = at * PANEL.width + 8;
    const stage = rectangle(left, LINE + 6, PANEL.width - 16, PANEL.height - 2 * LINE - 14);
    const project = projectionOf(all, inset(stage, 4));
    const marked = breach?.id === undefined ? undefined : boxes[breach.id];
    write(list, title, rectangle(left, 4, stage.width, LINE), color);
    list.clipped(stage, () => {
      const shown = new Map(
        Object.entries(boxes)
          .slice(0, MOST_BOXES)
          .map(([id, box]) => [id, project(box)]),
      );
      for (const [id, area] of shown) {
        list.fill(area, id === 'root' ? theme.surface : theme.tile);
        list.outline(area, theme.thumb);
        if (id !== 'root')
          write(list, ` ${id}`, { ...area, height: Math.min(LINE, area.height) }, theme.text);
      }
      for (const axis of AXES) drawTies(list, sight, shown, axis);
      if (marked) for (const by of [0, 1]) list.outline(inset(project(marked), by), color);
    });
    if (!marked) return;
    const { x, y, width, height } = marked;
    const words = `${breach?.id}: at ${round(x)}, ${round(y)}; ${round(width)} × ${round(height)}`;
    write(list, words, rectangle(left, PANEL.height - LINE - 4, stage.width, LINE), color);
  });
  return list;
}

/** Where a box is not judged, it is shown as the engine gave it. */
function exactBoxes({ description, solution }: Sight, actual: Boxes): Boxes {
  return Object.fromEntries(
    [...description.boxes.keys()].map((id) => {
      const x = solution.placed.X.get(id) ?? spanOf(actual[id], 'X');
      const y = solution.placed.Y.get(id) ?? spanOf(actual[id], 'Y');
      return [id, rectangle(x.min, y.min, x.max - x.min, y.max - y.min)];
    }),
  );
}

/** A line from the middle of each tied edge to the edge that it names, with a dot at its own end. */
function drawTies(
  list: DisplayList,
  { description }: Sight,
  shown: ReadonlyMap<string, Rectangle>,
  axis: Axis,
): void {
  const mark = (along: number, aside: number, length: number, thickness: number): void =>
    list.fill(
      axis === 'X'
        ? rectangle(along, aside, length, thickness)
        : rectangle(aside, along, thickness, length),
      theme.thumbPressed,
    );
  for (const [id, area] of shown) {
    const box = description.boxes.get(id);
    const side = spanOf(area, axis === 'X' ? 'Y' : 'X');
    const middle = Math.round((side.min + side.max) / 2);
    for (const [edge, rule] of box ? rulesOf(box, axis) : []) {
      for (const [target, targetEdge] of targetsOf(rule).map(splitEdge)) {
        const from = edgeOf(spanOf(area, axis), edge);
        const to = edgeOf(spanOf(shown.get(target), axis), targetEdge);
        mark(Math.min(from, to), middle, Math.abs(to - from), 1);
        mark(from - 2, middle - 2, 5, 5);
      }
    }
  }
}

function projectionOf(
  boxes: readonly Rectangle[],
  stage: Rectangle,
): (box: Rectangle) => Rectangle {
  const [[left, width], [top, height]] = [boundsOf(boxes, 'X'), boundsOf(boxes, 'Y')];
  const scale = Math.min(stage.width / width, stage.height / height, 8);
  const scaled = (length: number): number => clamp(length * scale || 0, -1e4, 1e4);
  return (box) =>
    rectangle(
      stage.x + scaled(box.x - left),
      stage.y + scaled(box.y - top),
      Math.max(1, scaled(box.width)),
      Math.max(1, scaled(box.height)),
    );
}

function boundsOf(boxes: readonly Rectangle[], axis: Axis): [start: number, length: number] {
  const edges = boxes
    .map((box) => spanOf(box, axis))
    .flatMap(({ min, max }) => [min, max])
    .filter(Number.isFinite);
  const start = edges.reduce((a, b) => Math.min(a, b), 0);
  return [start, edges.reduce((a, b) => Math.max(a, b), 1) - start];
}

function write(list: DisplayList, text: string, area: Rectangle, color: string): void {
  list.text(text, area, { font: FONT, color, alignment: 'LEFT' });
}
