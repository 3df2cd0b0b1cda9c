// These run in the page. Only a function's own text gets there, so none can call another.

export function emptyPage(): void {
  document.body.replaceChildren();
}

/** An element's id is its anchor name too. */
export function addBox(id: string, parentId: string | null): void {
  const box = document.createElement('div');
  box.id = id;
  box.style.cssText = `position: absolute; anchor-name: ${id}`;
  const parent = parentId === null ? document.body : document.getElementById(parentId);
  if (!parent) throw new Error(`no element is named ${parentId}`);
  parent.append(box);
}

export function removeBox(id: string): void {
  document.getElementById(id)?.remove();
}

export function setStyle(id: string, property: string, value: string): void {
  if (value && !CSS.supports(property, value))
    throw new Error(`this browser does not take ${property}: ${value}`);
  const box = document.getElementById(id);
  if (!box) throw new Error(`no element is named ${id}`);
  box.style.setProperty(property, value);
}

/** From the corner of the first, which is the root. */
export function measure(ids: readonly string[]): number[][] {
  let root: DOMRect | undefined;
  return ids.map((id) => {
    const box = document.getElementById(id);
    if (!box) throw new Error(`no element is named ${id}`);
    const area = box.getBoundingClientRect();
    root ??= area;
    return [area.x - root.x, area.y - root.y, area.width, area.height];
  });
}
