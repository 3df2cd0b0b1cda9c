import type { GuiElement } from './GuiElement.js';

/**
 * Visits an element and its descendants, back to front, with no recursion: a tree may be deep.
 * `visit` returns what to hand to the children, or `undefined` to leave them out.
 */
export function walk<T>(
  start: GuiElement,
  handed: T,
  visit: (element: GuiElement, handed: T) => T | undefined,
): void {
  const stack: [GuiElement, T][] = [[start, handed]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const result = visit(...next);
    if (result === undefined) continue;
    const children = next[0].getChildren();
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      if (child) stack.push([child, result]);
    }
  }
}

export function forEachInTree(start: GuiElement, visit: (element: GuiElement) => void): void {
  walk(start, true, (element) => {
    visit(element);
    return true;
  });
}

/** Back to front. The descendants of an element that `enter` refuses are left out. */
export function enabledDescendants(
  start: GuiElement,
  enter: (element: GuiElement) => boolean = () => true,
): GuiElement[] {
  const found: GuiElement[] = [];
  walk(start, true, (element) => {
    if (element === start) return true;
    if (!element.isEnabled()) return undefined;
    found.push(element);
    return enter(element) ? true : undefined;
  });
  return found;
}

/** The element, its parent, and so on up. */
export function lineage(element: GuiElement): GuiElement[] {
  const line = [element];
  for (let parent = element.getParent(); parent; parent = parent.getParent()) line.push(parent);
  return line;
}
