/** An editor may draw its content by script, and put an empty scroller beside it for the sake of the browser's bar. */
import { lengthOf, other, overlap } from '../../boxes.js';
import { AXES } from '../../geometry.js';
import type { Axis, Box } from '../../geometry.js';
import {
  ancestorsOf,
  childrenOf,
  isRootElement,
  letsScroll,
  parentOf,
  rangeOf,
  rectOf,
  styleOf,
} from '../tree.js';
import { THICKEST } from './thickest.js';

export type BarsApart = Partial<Record<Axis, HTMLElement>>;

/** The axis on which it is no more than a bar. */
export function axisOfBar(element: HTMLElement): Axis | undefined {
  if (isRootElement(element)) return undefined;
  const box = rectOf(element);
  return AXES.find(
    (axis) =>
      lengthOf(box, other(axis)) > 0 &&
      lengthOf(box, other(axis)) <= THICKEST &&
      lengthOf(box, axis) > 2 * THICKEST &&
      letsScroll(element, axis) &&
      rangeOf(element, axis) > 0 &&
      !element.textContent.trim() &&
      !element.querySelector('img, svg, canvas, button, input'),
  );
}

/** The largest box that clips its content, is about as long as the bar, and lies at it. */
export function viewOfBar(bar: HTMLElement, axis: Axis): HTMLElement | undefined {
  const [x, y, width, height] = rectOf(bar);
  const around: Box = [x - THICKEST, y - THICKEST, width + 2 * THICKEST, height + 2 * THICKEST];
  const length = lengthOf(rectOf(bar), axis);
  return [...ancestorsOf(bar).slice(0, 1), ...childrenOf(parentOf(bar) ?? bar)]
    .filter((each) => {
      const box = rectOf(each);
      return (
        /hidden|clip/.test(styleOf(each).overflow) &&
        each !== each.ownerDocument.body &&
        Math.abs(lengthOf(box, axis) - length) <= THICKEST &&
        lengthOf(box, other(axis)) > 2 * THICKEST &&
        lengthOf(overlap(box, around), other(axis)) > 0 &&
        lengthOf(overlap(box, around), axis) >= length / 2
      );
    })
    .toSorted((a, b) => lengthOf(rectOf(b), other(axis)) - lengthOf(rectOf(a), other(axis)))[0];
}

export function barsApartOf(view: HTMLElement): BarsApart {
  if (!/hidden|clip/.test(styleOf(view).overflow) || isRootElement(view)) return {};
  const near = [...childrenOf(view), ...childrenOf(parentOf(view) ?? view)];
  return Object.fromEntries(
    near.flatMap((bar) => {
      const axis = axisOfBar(bar);
      return axis && viewOfBar(bar, axis) === view ? [[axis, bar] as const] : [];
    }),
  );
}
