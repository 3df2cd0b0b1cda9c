import type { BarPolicy, Pair } from '../protocol.js';

/** The plain elements that a library is then started on. */
export function createElements(name: string, outer: string | null): void {
  const host = document.createElement('div');
  const content = host.appendChild(document.createElement('div'));
  const at = outer === null ? 20 : 10;
  host.style.cssText = `position: absolute; left: ${at}px; top: ${at}px; outline: none`;
  content.style.background = 'repeating-linear-gradient(#dbe7f5 0 20px, #f3f7fb 20px 40px)';
  (outer === null ? document.body : window.scrollproof.view(outer).content).append(host);
  window.scrollproof.views.set(name, { host, content, rows: [], pressedAt: null, changes: 0 });
}

export function furnishHost(name: string, [width, height]: number[]): void {
  const view = window.scrollproof.views.get(name);
  if (!view) throw new Error(`there is no view named "${name}"`);
  window.scrollproof.fixSize(view.host, width, height);
}

/** Gives the content its first size, and its rows. */
export function furnishContent(name: string, [width, height]: number[], rowCount: number): void {
  const view = window.scrollproof.views.get(name);
  if (!view) throw new Error(`there is no view named "${name}"`);
  const { content, rows } = view;
  window.scrollproof.fixSize(content, width, height);
  // Dragging a selection would scroll, and what sticks out of the content would lengthen it.
  Object.assign(content.style, { userSelect: 'none', overflow: 'clip' });
  if (getComputedStyle(content).position === 'static') content.style.position = 'relative';
  for (let index = 0; index < rowCount; index++) {
    const row = content.appendChild(document.createElement('div'));
    row.style.cssText = `position: absolute; left: 0; right: 0; top: ${index * 20}px; height: 20px`;
    rows.push(row);
  }
  content.addEventListener('mousedown', ({ target, offsetX, offsetY }) => {
    const hit = target as Element;
    const [inner, outer] = [hit.getBoundingClientRect(), content.getBoundingClientRect()];
    view.pressedAt = [
      inner.x - outer.x + hit.clientLeft + offsetX,
      inner.y - outer.y + hit.clientTop + offsetY,
    ];
  });
}

export function countChanges(name: string): void {
  const view = window.scrollproof.view(name);
  const count = (): number => view.changes++;
  if (view.parts.listen) view.parts.listen(count);
  else view.parts.scroller.addEventListener('scroll', count);
}

export function setSize(name: string, width: number, height: number): void {
  const { style } = window.scrollproof.view(name).host;
  Object.assign(style, { width: `${width}px`, height: `${height}px` });
}

export function setContentSize(name: string, width: number, height: number): void {
  const { style } = window.scrollproof.view(name).content;
  Object.assign(style, { width: `${width}px`, height: `${height}px`, paddingTop: '' });
}

export function setContentAspect(name: string, ratio: number): void {
  const { style } = window.scrollproof.view(name).content;
  // A padding's percentage is of the width.
  Object.assign(style, { width: '100%', height: '0', paddingTop: `${ratio * 100}%` });
}

/** The new content is bare, and has yet to be furnished. */
export function replaceContent(name: string): void {
  const view = window.scrollproof.view(name);
  const content = document.createElement('div');
  content.style.background = view.content.style.background;
  view.content.replaceWith(content);
  Object.assign(view, { content, rows: [] });
}

export function setBarPolicy(
  name: string,
  horizontal: BarPolicy,
  vertical: BarPolicy,
): string | null {
  try {
    return window.scrollproof.view(name).parts.setBarPolicy?.(horizontal, vertical) ?? null;
  } catch (error) {
    reportError(error);
    return null;
  }
}

/** Says whether the window can still show all of the view. */
export function translate(name: string, dx: number, dy: number): boolean {
  const { host } = window.scrollproof.view(name);
  const [left, top] = [parseFloat(host.style.left) + dx, parseFloat(host.style.top) + dy];
  Object.assign(host.style, { left: `${left}px`, top: `${top}px` });
  return host.parentElement !== document.body || (left >= 0 && top >= 0);
}

export function setVisible(name: string, isVisible: boolean): void {
  window.scrollproof.view(name).host.style.display = isVisible ? '' : 'none';
}

export async function tellOfResize(name: string): Promise<void> {
  const { parts } = window.scrollproof.view(name);
  try {
    await parts.afterResize?.();
  } catch (error) {
    reportError(error);
  }
}

export function scrollTo(name: string, left: number, top: number): void {
  window.scrollproof.view(name).parts.scroller.scrollTo({ left, top, behavior: 'instant' });
}

export function focus(name: string): void {
  for (const element of window.scrollproof.view(name).parts.focus) {
    if (element instanceof HTMLElement) element.focus({ preventScroll: true });
    if (element?.matches(':focus')) return;
  }
}

export function forgetPresses(): void {
  for (const view of window.scrollproof.views.values()) view.pressedAt = null;
}

/** The window that shows all of the view. */
export function roomFor(name: string): Pair {
  const { right, bottom } = window.scrollproof.view(name).host.getBoundingClientRect();
  return [Math.ceil(right), Math.ceil(bottom)];
}
