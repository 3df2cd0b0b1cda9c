interface TreeNode<T> {
  getParent(): T | null;
  getChildren(): readonly T[];
  isEnabled(): boolean;
}

/**
 * Visits an element and its descendants, back to front, with no recursion: a tree may be deep.
 * `visit` says whether to go on into the element's children.
 */
export function walk<T extends TreeNode<T>>(start: T, visit: (element: T) => boolean): void {
  const stack = [start];
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (visit(element)) for (const child of element.getChildren().toReversed()) stack.push(child);
  }
}

export function forEachInTree<T extends TreeNode<T>>(start: T, visit: (element: T) => void): void {
  walk(start, (element) => {
    visit(element);
    return true;
  });
}

/** Back to front. The descendants of an element that `enter` refuses are left out. */
export function enabledDescendants<T extends TreeNode<T>>(
  start: T,
  enter: (element: T) => boolean = () => true,
): T[] {
  const found: T[] = [];
  walk(start, (element) => {
    if (element === start) return true;
    if (!element.isEnabled()) return false;
    found.push(element);
    return enter(element);
  });
  return found;
}

/** The element, its parent, and so on up. */
export function lineage<T extends TreeNode<T>>(element: T): T[] {
  const line = [element];
  for (let parent = element.getParent(); parent; parent = parent.getParent()) line.push(parent);
  return line;
}
