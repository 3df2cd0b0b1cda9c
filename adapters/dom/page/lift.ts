import type { Pair } from '../protocol.js';

interface Lifted {
  /** What `putBack` needs. */
  readonly style: string;
  readonly shift: Pair;
  /** The window that shows all of it. */
  readonly room: Pair;
}

/** Shows an inner view in the window's corner, where no outer view clips it. */
export function lift(name: string): Lifted {
  const { host } = window.scrollproof.view(name);
  const style = host.style.cssText;
  const { x, y, width, height } = host.getBoundingClientRect();
  // By whole pixels, so that its edges are rounded as they were.
  const shift: Pair = [-Math.floor(x), -Math.floor(y)];
  const [left, top] = [x + shift[0], y + shift[1]];
  Object.assign(host.style, { position: 'fixed', zIndex: '1', left: `${left}px`, top: `${top}px` });
  return { style, shift, room: [Math.ceil(left + width), Math.ceil(top + height)] };
}

export function putBack(name: string, style: string): void {
  window.scrollproof.view(name).host.style.cssText = style;
}
