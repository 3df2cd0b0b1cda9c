import { overlap } from '../../boxes.js';
import type { Box } from '../../geometry.js';
import { LEAST_SCRIPTED } from './findCandidates.js';
import {
  ancestorsOf,
  childrenOf,
  letsScroll,
  overflowOf,
  rangeOf,
  rectOf,
  styleOf,
} from '../tree.js';

const LEAST_ROWS = 4;
const MOST_ROWS = 20_000;
const MOST_ELEMENTS = 1500;
/** Of a long list, the first children tell enough. */
const SAMPLE = 60;

/** The most common of the values. */
export function usual<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].toSorted((a, b) => b[1] - a[1])[0]?.[0];
}

/** How many lines its children make, if most are alike and they lie in lines one below the other. */
function linesIn(parent: Element, viewport: Box): number {
  const children = childrenOf(parent);
  const tag = usual(children.map(({ localName }) => localName));
  const alike = children.filter(({ localName }) => localName === tag);
  if (
    alike.length < 0.7 * children.length ||
    alike.length > MOST_ROWS ||
    /^(br|option|path|g)$/.test(tag ?? '') ||
    (alike[0] && styleOf(alike[0]).display === 'inline')
  )
    return 0;
  const boxes = alike
    .slice(0, SAMPLE)
    .map(rectOf)
    .filter((box) => box[2] > 0 && box[3] > 0);
  // Columns of uneven tiles are no rows.
  const isMasonry = boxes.some((a) =>
    boxes.some(
      (b) =>
        a[0] + a[2] <= b[0] &&
        Math.abs(a[1] - b[1]) > 2 &&
        overlap([0, a[1], 1, a[3]], [0, b[1], 1, b[3]])[3] > 2,
    ),
  );
  const tops = new Set(boxes.map(([, top]) => Math.round(top)));
  const reach = Math.max(...boxes.map((box) => box[1] + box[3])) - Math.min(...tops);
  const isWide = rectOf(parent)[2] >= viewport[2] / 4;
  return !isMasonry && isWide && reach >= viewport[3] / 3 ? tops.size : 0;
}

/** By the browser; or, where it hides much, perhaps by a script. Its rows are then its own. */
function scrollsItself(element: HTMLElement): boolean {
  if (element === element.ownerDocument.body || overflowOf(element, 'vertical') === 'visible')
    return false;
  return rangeOf(element, 'vertical') > (letsScroll(element, 'vertical') ? 0 : LEAST_SCRIPTED);
}

/** The element in a scroller whose children are most like the rows of a list. */
export function findRowParent(scroller: HTMLElement): HTMLElement | undefined {
  const viewport = rectOf(scroller);
  let best: { parent: HTMLElement; lines: number } | undefined;
  const queue = [scroller];
  for (const parent of queue) {
    const children = childrenOf(parent);
    const lines = children.length >= LEAST_ROWS ? linesIn(parent, viewport) : 0;
    if (lines >= LEAST_ROWS && lines > (best?.lines ?? 0)) best = { parent, lines };
    const mayHoldRows = (child: HTMLElement): boolean =>
      !/^(fixed|sticky)$/.test(styleOf(child).position) || childrenOf(child).length > 0;
    if (queue.length < MOST_ELEMENTS)
      queue.push(
        ...children.slice(0, SAMPLE).filter((child) => mayHoldRows(child) && !scrollsItself(child)),
      );
  }
  // A list in a side bar that stays put is not what this scroller moves.
  const isHeld =
    best &&
    [best.parent, ...ancestorsOf(best.parent)].some(
      (each) => scroller.contains(each) && each !== scroller && styleOf(each).position === 'fixed',
    );
  return isHeld ? undefined : best?.parent;
}

/** It and its like: a list may have a parent for each of its sections. */
export function parentsLike(parent: HTMLElement, scroller: HTMLElement): HTMLElement[] {
  const depth = ancestorsOf(parent).length;
  const [left] = rectOf(parent);
  const all = [...scroller.querySelectorAll<HTMLElement>(CSS.escape(parent.localName))].filter(
    (each) => each.className === parent.className && each.childElementCount > 0,
  );
  const like =
    all.length > 200
      ? []
      : all.filter(
          (each) =>
            each !== parent &&
            ancestorsOf(each).length === depth &&
            Math.abs(rectOf(each)[0] - left) < 1,
        );
  return [parent, ...like];
}
