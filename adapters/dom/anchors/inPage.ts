// These run in the page. Only a function's own text gets there, so none can call another.

export function emptyPage(): void {
  document.body.replaceChildren();
}

/** An element's id is its anchor name too. */
export function addBox(id: string, parentId: string | null): void {
  const box = document.createElement('div');
  box.id = id;
  box.style.cssText = `position: absolute; anchor-name: ${id}`;
  (parentId === null ? document.body : document.getElementById(parentId)!).append(box);
}

export function removeBox(id: string): void {
  document.getElementById(id)!.remove();
}

export function setStyle(id: string, property: string, value: string): void {
  if (value && !CSS.supports(property, value))
    throw new Error(`this browser does not take ${property}: ${value}`);
  document.getElementById(id)!.style.setProperty(property, value);
}

export function measure(rootId: string, ids: readonly string[]): number[][] {
  const root = document.getElementById(rootId)!.getBoundingClientRect();
  return ids.map((id) => {
    const { x, y, width, height } = document.getElementById(id)!.getBoundingClientRect();
    return [x - root.x, y - root.y, width, height];
  });
}
