// What every scroll area holds. The page's query chooses among the ordinary sorts of content.
import { query } from './_place.js';

const shape = query.get('shape') ?? 'tall';
const words = 'moved the review to Thursday. '.repeat(shape === 'tall' ? 1 : 4);

export const rows = Array.from(
  { length: shape === 'wide' ? 5 : 40 },
  (_, index) => `${index + 1}. Noor ${words}`,
);
export const contentStyle = shape === 'tall' ? {} : { width: '1260px' };

export function contentElement() {
  const content = Object.assign(document.createElement('div'), { className: 'content' });
  Object.assign(content.style, contentStyle);
  for (const textContent of rows)
    content.append(Object.assign(document.createElement('p'), { textContent }));
  return content;
}

// The hooks of docs/checking.md. A library that must be told of new sizes replaces `afterResize`.
window.scrollproofHooks = { afterResize() {} };

/** Says where the content's style is kept. */
export function resizeThrough(styleOf) {
  window.scrollproofHooks.setContentSize = (scroller, width, height) => {
    if (scroller === document.documentElement) return;
    const lengthOf = (length, room, isFree) => (isFree && length <= room + 1 ? '' : `${length}px`);
    styleOf().width = lengthOf(width, scroller.offsetWidth, shape === 'tall');
    styleOf().height = lengthOf(height, scroller.offsetHeight, shape === 'wide');
  };
}
resizeThrough(() => document.querySelector('.content').style);
