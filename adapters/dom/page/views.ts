import type { Pair } from '../protocol.js';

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

/** Gives the view and its content their first sizes, and the content its rows. */
export function furnish(name: string, sizes: number[], rowCount: number): void {
  const view = window.scrollproof.views.get(name);
  if (!view) throw new Error(`there is no view named "${name}"`);
  const { host, content, rows } = view;
  const [width, height, contentWidth, contentHeight] = sizes.map((size) => `${size}px`);
  // Nothing in a style sheet may make a size other than the one that was asked for.
  const exact = {
    boxSizing: 'border-box',
    flex: 'none',
    minWidth: '0',
    minHeight: '0',
    maxWidth: 'none',
    maxHeight: 'none',
  };
  Object.assign(host.style, exact, { width, height });
  Object.assign(content.style, exact, { width: contentWidth, height: contentHeight });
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
