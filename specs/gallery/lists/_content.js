const THINGS = ['Lamp', 'Kettle', 'Ladder', 'Blanket', 'Compass', 'Stool', 'Basket'];
const CLAUSE = ' The parcel left the depot this morning and is on its way.';

/** @type {(index: number) => string} */
export const label = (index) => `Order ${index + 1}: ${THINGS[index % THINGS.length]}`;

/**
 * Text that wraps to one or more lines.
 * @type {(index: number) => string}
 */
export const note = (index) => `${label(index)}.${CLAUSE.repeat((index * 7) % 4)}`;

/** @type {(first: number, end: number) => number[]} */
export const range = (first, end) =>
  Array.from({ length: Math.max(0, end - first) }, (_, step) => first + step);

/** @type {(text: string, css?: string, className?: string) => HTMLElement} */
export const row = (text, css = '', className = 'row') => {
  const element = document.createElement('div');
  element.className = className;
  element.style.cssText = css;
  element.textContent = text;
  return element;
};

/**
 * The indexes to mount, for rows of one height.
 * @type {(list: Element, height: number, count: number, overscan?: number) => number[]}
 */
export const inView = (list, height, count, overscan = 3) =>
  range(
    Math.max(0, Math.floor(list.scrollTop / height) - overscan),
    Math.min(count, Math.ceil((list.scrollTop + list.clientHeight) / height) + overscan),
  );

/**
 * The top of each row, and last the total height.
 * @type {(heights: number[]) => number[]}
 */
export const topsOf = (heights) => {
  const tops = [0];
  for (const [index, height] of heights.entries()) tops.push(tops[index] + height);
  return tops;
};
