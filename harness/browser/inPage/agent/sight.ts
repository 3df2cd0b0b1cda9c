/** What there is to see in an area, and how much of the screen it can ever be seen through. */
import { endOf, isEmpty, lengthOf, other, overlap, span, startOf, union } from '../../boxes.js';
import type { Axis, Box } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import {
  ancestorsOf,
  elementAt,
  isElement,
  isRootElement,
  letsScroll,
  nodesIn,
  overflowOf,
  parentOf,
  rangeOf,
  rectOf,
  styleOf,
  toTop,
} from '../tree.js';
import { isOpaque } from './isOpaque.js';

const NOTICES = 'dialog, [popover], [role*=dialog], [role=alert], [role=status]';
const BUTTONS = 'button, [role=button], input[type=button], input[type=submit], [onclick]';
const LINKS = 'a[href]:not([href="#"], [href^="javascript:"])';
const EVERYWHERE: Box = [-1e9, -1e9, 2e9, 2e9];
const PICTURES = /^(img|svg|video|canvas|iframe|input|select|textarea|button)$/;
/** Of a long list, only the ends can be out of reach. */
const FROM_EACH_END = 12;
const MOST_NODES = 4000;
/** Pixels. What is thinner may be a scroll bar. */
const THINNEST_BAND = 24;

/** The ancestors that can clip it. What is taken out of the flow escapes some. */
export function containersOf(element: Element): HTMLElement[] {
  const { position } = styleOf(element);
  const isOnTop = element.matches(':modal, :popover-open');
  let parent = parentOf(element);
  const contains = (each: HTMLElement): boolean => {
    if (isRootElement(each)) return true;
    if (isOnTop) return false;
    const style = styleOf(each);
    const holdsFixed =
      [style.transform, style.filter, style.perspective, style.translate, style.scale].some(
        (value) => value !== 'none',
      ) ||
      /paint|layout|strict|content/.test(style.contain) ||
      /transform/.test(style.willChange);
    return (
      holdsFixed ||
      (position !== 'fixed' && (position !== 'absolute' || style.position !== 'static'))
    );
  };
  while (parent && !contains(parent)) parent = parentOf(parent);
  return parent ? [parent, ...containersOf(parent)] : [];
}

/**
 * The part of its box that no ancestor clips for good. An ancestor that can be scrolled shows all
 * of it in turn. With `isNow`, the part that shows at present.
 */
export function sightOf(element: Element, box: Box, isNow = false): Box {
  const containers = containersOf(element);
  let sight = box;
  for (const axis of AXES) {
    for (const [at, container] of containers.entries()) {
      const isFixed =
        isRootElement(container) && styleOf(containers[at - 1] ?? element).position === 'fixed';
      if (!isNow && !isFixed && letsScroll(container, axis) && rangeOf(container, axis) > 0) break;
      sight = clipBy(container, sight, axis);
    }
  }
  return sight;
}

/**
 * Less any opaque band that lies across one end and does not scroll, as a footer may. A notice
 * that can be dismissed is not there for good.
 */
export function uncovered(area: Element, sight: Box): Box {
  return AXES.reduce((box, axis) => {
    const [from, to] = [startOf(box, axis), endOf(box, axis)];
    const [first, last] = [from + 2, to - 2].map((along) => {
      const [x, y, width, height] = span(box, axis, along, along);
      const hit = elementAt([x + width / 2, y + height / 2]);
      const band = hit && [hit, ...ancestorsOf(hit)].find((each) => liesOver(each, area));
      const cover = band && overlap(rectOf(band), box);
      const isAcross = cover && lengthOf(cover, other(axis)) >= 0.9 * lengthOf(box, other(axis));
      const depth = cover ? lengthOf(cover, axis) : 0;
      return isAcross && depth >= THINNEST_BAND && depth <= (to - from) / 3 ? cover : undefined;
    });
    return span(box, axis, first ? endOf(first, axis) : from, last ? startOf(last, axis) : to);
  }, sight);
}

function liesOver(element: Element, area: Element): boolean {
  const { position } = styleOf(element);
  const isBeside =
    !ancestorsOf(element).includes(area as HTMLElement) &&
    !ancestorsOf(area).includes(element as HTMLElement);
  // A band that is fixed to the window covers an inner area only until the page is scrolled.
  const isStill = isRootElement(area) ? position === 'fixed' : position === 'absolute' && isBeside;
  return element !== area && isStill && isOpaque(element) && !mayBeDismissed(element);
}

/** By its role; or it has a button, and only a press could tell what that does. */
function mayBeDismissed(band: Element): boolean {
  const isButton = (each: Element): boolean =>
    each.matches(BUTTONS) || (styleOf(each).cursor === 'pointer' && !each.closest(LINKS));
  return band.matches(NOTICES) || [...band.querySelectorAll('*')].some(isButton);
}

function clipBy(container: Element, box: Box, axis: Axis): Box {
  const { contain, contentVisibility } = styleOf(container);
  const containsPaint = /paint|strict|content/.test(contain) || contentVisibility === 'auto';
  if (
    (overflowOf(container, axis) === 'visible' && !containsPaint) ||
    /^(inline|contents)$/.test(styleOf(container).display)
  )
    return box;
  const outer = rectOf(container);
  return overlap(box, span(EVERYWHERE, axis, startOf(outer, axis), endOf(outer, axis)));
}

/**
 * The bounds of the text and pictures that flow in it. What is placed apart, as an off-screen menu
 * or a label for screen readers is, may be hidden on purpose.
 */
export function inkOf(area: Element, moved: Element | null): Box | null {
  const range = area.ownerDocument.createRange();
  let ink: Box | null = null;
  let left = MOST_NODES;
  const add = (box: Box, clip: Box): void => {
    const shown = overlap(box, clip);
    if (!isEmpty(shown)) ink = ink ? union(ink, shown) : shown;
  };
  const visit = (parent: Element, clip: Box): void => {
    const nodes = nodesIn(parent);
    nodes.splice(FROM_EACH_END, Math.max(0, nodes.length - 2 * FROM_EACH_END));
    const isIndented = parseFloat(styleOf(parent).textIndent) < 0;
    for (const node of nodes) {
      if (left-- < 0) return;
      if (isElement(node)) {
        if (node !== moved && isApart(node)) continue;
        if (PICTURES.test(node.localName)) add(rectOf(node), clip);
        else
          visit(
            node,
            AXES.reduce((box, axis) => clipBy(node, box, axis), clip),
          );
      } else if (node.nodeType === Node.TEXT_NODE && node.textContent?.trim() && !isIndented) {
        range.selectNodeContents(node);
        const { x, y, width, height } = range.getBoundingClientRect();
        // A line's box is taller than its letters.
        const margin = Math.min(height / 4, parseFloat(styleOf(parent).fontSize) / 4);
        add(toTop(node, [x, y + margin, width, height - 2 * margin]), clip);
      }
    }
  };
  visit(area, EVERYWHERE);
  return ink;
}

function isApart(element: HTMLElement): boolean {
  const style = styleOf(element);
  const isShifted =
    style.position === 'relative' && (parseFloat(style.left) || parseFloat(style.top));
  const isPulledOut = Math.min(parseFloat(style.marginLeft), parseFloat(style.marginTop)) < -40;
  return (
    (style.display !== 'contents' &&
      !element.checkVisibility({
        visibilityProperty: true,
        opacityProperty: true,
        contentVisibilityAuto: true,
      })) ||
    /absolute|fixed/.test(style.position) ||
    !/^(none|matrix\(1, 0, 0, 1, 0, 0\))$/.test(style.transform) ||
    style.translate !== 'none' ||
    style.clipPath !== 'none' ||
    element.ariaHidden === 'true' ||
    element.inert ||
    Boolean(isShifted) ||
    isPulledOut
  );
}
