import type { Undo } from './Undo.js';

/** A layer above all, dialogs too, that the page's styles and observers do not reach. */
export function overlay(undo: Undo): ShadowRoot {
  const layer = document.createElement('scrollproof-overlay');
  layer.style.cssText = 'all: initial; position: fixed; left: 0; top: 0; pointer-events: none';
  layer.popover = 'manual';
  undo.append(document.documentElement, layer);
  layer.showPopover();
  return layer.attachShadow({ mode: 'closed' });
}
