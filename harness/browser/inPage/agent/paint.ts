/** What is drawn into the page for a picture. */
import type { Mark } from '../../Agent.js';
import type { Box } from '../../geometry.js';
import { isRootElement, styleOf, windowOf } from '../tree.js';
import type { Root } from '../tree.js';
import type { Undo } from '../Undo.js';

/** Makes the thumb of the browser's own bars magenta and their track green. No size changes. */
export function dye(element: HTMLElement, how: 'custom' | 'standard', undo: Undo): void {
  const own = '[data-scrollproof-dyed]';
  const paint = (colour: string): string =>
    `background: ${colour} !important; border-color: ${colour} !important; border-radius: 0 !important; box-shadow: none !important; visibility: visible !important`;
  const rules =
    how === 'custom'
      ? `${own}::-webkit-scrollbar-thumb { ${paint('#f0f')} } ${own}::-webkit-scrollbar-track, ${own}::-webkit-scrollbar-track-piece { ${paint('#0f0')} }`
      : // It is inherited, and would switch off the ::-webkit-scrollbar styles of areas inside.
        `${own} { scrollbar-color: #f0f #0f0 !important } :where(${own} > *) { scrollbar-color: ${styleOf(element).getPropertyValue('scrollbar-color')} }`;
  const root = element.getRootNode() as Root;
  const sheet = new (windowOf(element).CSSStyleSheet)();
  sheet.replaceSync(`${rules} ${own} { border-radius: 0 !important }`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  undo.add(
    () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet)),
  );
  undo.attribute(element, 'data-scrollproof-dyed', '');
  if (isRootElement(element) && how === 'custom')
    undo.attribute(element.ownerDocument.body, 'data-scrollproof-dyed', '');
}

const FAULT = '#d1242f';

/** The caption goes along the top of `part`, or its bottom if the fault is up there. */
export function outline(layer: ShadowRoot, marks: readonly Mark[], part: Box): void {
  const add = (style: string, text = ''): void => {
    const element = document.createElement('div');
    element.style.cssText = `position: fixed; box-sizing: border-box; ${style}`;
    element.textContent = text;
    layer.append(element);
  };
  for (const { box, label, isFault } of marks) {
    const [x, y, width, height] = box;
    add(
      `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; outline: ${isFault ? `3px solid ${FAULT}` : '1px dashed #0969da'}`,
    );
    if (!label) continue;
    const side =
      y < part[1] + 40 ? `bottom: ${innerHeight - part[1] - part[3]}px` : `top: ${part[1]}px`;
    add(
      `left: ${part[0]}px; ${side}; width: ${part[2]}px; padding: 4px 8px; font: 14px/18px sans-serif; color: white; background: ${FAULT}`,
      label,
    );
  }
}
