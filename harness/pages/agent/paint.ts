/** What is drawn into the page for a picture. */
import type { Box } from '../../subjects/web/Agent.js';
import { isRootElement, styleOf, windowOf } from './tree.js';
import type { Root } from './tree.js';
import type { Undo } from './Undo.js';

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

/** A layer above all, dialogs too, that the page's styles and observers do not reach. */
export function overlay(undo: Undo): ShadowRoot {
  const layer = document.createElement('scrollproof-overlay');
  layer.style.cssText = 'all: initial; position: fixed; left: 0; top: 0; pointer-events: none';
  layer.popover = 'manual';
  undo.append(document.documentElement, layer);
  layer.showPopover();
  return layer.attachShadow({ mode: 'closed' });
}

export function outline(
  layer: ShadowRoot,
  [x, y, width, height]: Box,
  label: string,
  isFault: boolean,
): void {
  const colour = isFault ? '#d1242f' : '#0969da';
  const [frame, tag] = [document.createElement('div'), document.createElement('div')];
  frame.style.cssText = `position: fixed; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; outline: 2px ${isFault ? 'solid' : 'dashed'} ${colour}`;
  const corner = isFault
    ? `right: calc(100% + 6px); top: ${Math.max(0, Math.min(height / 2 - 9, innerHeight - y - 24))}px`
    : `left: 0; top: ${y < 20 ? 2 : -20}px`;
  tag.style.cssText = `position: absolute; ${width > 60 && isFault ? `left: 4px; top: 4px` : corner}; padding: 1px 5px; white-space: nowrap; font: 12px/16px sans-serif; color: white; background: ${colour}`;
  tag.textContent = label;
  frame.append(tag);
  layer.append(frame);
}
