/** The page as one tree, through open shadow roots and same-origin frames. */
import type { Axis, Box, Pair } from '../geometry.js';
import { inset } from './inset.js';

export type Root = Document | ShadowRoot;

export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

export function rootInside(element: Element): Root | null {
  return element.shadowRoot ?? (element as Partial<HTMLIFrameElement>).contentDocument ?? null;
}

/** What it is laid out in. */
export function parentOf(element: Element): HTMLElement | null {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as Partial<ShadowRoot> | null)?.host ??
    (element.isConnected ? windowOf(element).frameElement : null);
  return parent as HTMLElement | null;
}

export function ancestorsOf(element: Element): HTMLElement[] {
  const parent = parentOf(element);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** What is laid out in it, within its own document. */
export function nodesIn(element: Element): Node[] {
  const slotted = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];
  return slotted.length > 0 ? slotted : [...(element.shadowRoot ?? element).childNodes];
}

export function isElement(node: Node): node is HTMLElement {
  return node.nodeType === Node.ELEMENT_NODE;
}

export function childrenOf(element: Element): HTMLElement[] {
  return nodesIn(element).filter(isElement);
}

export function allRoots(root: Root = document): Root[] {
  const inner = [...root.querySelectorAll('*')].flatMap((element) => rootInside(element) ?? []);
  return [root, ...inner.flatMap((each) => allRoots(each))];
}

export function isRootElement(element: Element): boolean {
  return element === element.ownerDocument.documentElement;
}

/** The root element takes over the body's overflow, unless it has one of its own. */
export function overflowOf(element: Element, axis: Axis): string {
  const { documentElement: html, body } = element.ownerDocument;
  const own = (each: Element): string =>
    styleOf(each)[axis === 'vertical' ? 'overflowY' : 'overflowX'];
  if (element !== html && element !== body) return own(element);
  if (
    element === html &&
    /^(no|off|noscroll)$/i.test(windowOf(html).frameElement?.getAttribute('scrolling') ?? '')
  )
    return 'hidden';
  const isTakenOver = styleOf(html).overflow === 'visible';
  if (element === body) return isTakenOver ? 'visible' : own(body);
  const effective = isTakenOver && body ? own(body) : own(html);
  return effective === 'visible' ? 'auto' : effective;
}

export function letsScroll(element: Element, axis: Axis): boolean {
  // Firefox scrolls a part inside it, and calls its own overflow visible.
  if (element.localName === 'textarea' && overflowOf(element, axis) === 'visible') return true;
  return /auto|scroll|overlay/.test(overflowOf(element, axis));
}

/** In quirks mode the body stands for the window. */
export function scrollerOf(element: Element): Element {
  return isRootElement(element) ? (element.ownerDocument.scrollingElement ?? element) : element;
}

export function rangeOf(element: Element, axis: Axis): number {
  const { scrollHeight, clientHeight, scrollWidth, clientWidth } = scrollerOf(element);
  return Math.max(0, axis === 'vertical' ? scrollHeight - clientHeight : scrollWidth - clientWidth);
}

/** A box of the window that holds `node`, in the pixels of the top window. */
export function toTop(node: Node, box: Box): Box {
  const frame = windowOf(node) === window ? null : (windowOf(node).frameElement as HTMLElement);
  if (!frame) return box;
  const outer = rectOf(frame);
  const scale = Math.abs(outer[2] - frame.offsetWidth) < 1 ? 1 : outer[2] / frame.offsetWidth;
  const style = styleOf(frame);
  const [x, y] = inset(inset(outer, style, 'border-%-width', scale), style, 'padding-%', scale);
  return [x + box[0] * scale, y + box[1] * scale, box[2] * scale, box[3] * scale];
}

/** In the pixels of the top window. The root element stands for its window. */
export function rectOf(element: Element): Box {
  const { innerWidth, innerHeight } = windowOf(element);
  const { x, y, width, height } = element.getBoundingClientRect();
  return toTop(
    element,
    isRootElement(element) ? [0, 0, innerWidth, innerHeight] : [x, y, width, height],
  );
}

/** What a pointer there would hit. */
export function elementAt([x, y]: Pair, root: Root = document): Element | null {
  const page = 'documentElement' in root ? root.documentElement : root.host;
  const [left, top, scale] = toTop(page, [0, 0, 1, 1]);
  const hit = root.elementFromPoint((x - left) / scale, (y - top) / scale);
  const inner = hit && rootInside(hit);
  return (inner && inner !== root && elementAt([x, y], inner)) || hit;
}

export function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
}

/** How much larger than its own pixels it is drawn, and below 0 where it is mirrored; `null` if it is turned. */
export function scaleOf(element: Element): Pair | null {
  const matrix = new DOMMatrix();
  for (const each of [element, ...ancestorsOf(element)]) {
    const { transform, scale, rotate, zoom } = styleOf(each);
    const [x = 1, y = x] = scale === 'none' ? [] : scale.split(' ').map(Number);
    if (rotate !== 'none' && parseFloat(rotate) !== 0) return null;
    matrix.multiplySelf(new DOMMatrix(transform).scale(x, y).scale(Number(zoom) || 1));
  }
  const { a, b, c, d } = matrix;
  return Math.abs(b) + Math.abs(c) < 1e-6 && a * d !== 0 ? [a, d] : null;
}
