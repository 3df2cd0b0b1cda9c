import type { Alignment, Rectangle } from '../protocol.js';

/** The browser reveals only elements, so one stands at that rectangle for the call. */
export function reveal(name: string, [x, y, width, height]: Rectangle, align: Alignment): void {
  const target = document.createElement('div');
  target.style.cssText = `position: absolute; left: ${x}px; top: ${y}px`;
  window.scrollproof.fixSize(target, width, height);
  window.scrollproof.view(name).content.append(target);
  // It would align every outer view too. Firefox knows no `container`, and does.
  const options = { block: align, inline: align, container: 'nearest' };
  target.scrollIntoView(options);
  target.remove();
}

/** A new control takes the place of the last. Presses and hover pass through it. */
export function focusControl(name: string, [x, y, width, height]: Rectangle): void {
  document.querySelector('#control')?.remove();
  const control = Object.assign(document.createElement('div'), { id: 'control', tabIndex: 0 });
  control.style.cssText = `position: absolute; left: ${x}px; top: ${y}px; outline: none; pointer-events: none`;
  window.scrollproof.fixSize(control, width, height);
  window.scrollproof.view(name).content.append(control);
  control.focus();
}
