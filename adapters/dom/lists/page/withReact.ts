import { createElement } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ROW_CLASS } from './readRows.js';
import type { Row } from './types.js';

export interface Root {
  /** Commits at once, as after a click. */
  render(element: ReactElement): void;
  unmount(): void;
}

export function rootIn(host: HTMLElement): Root {
  const root = createRoot(host);
  return {
    render: (element) => flushSync(() => root.render(element)),
    unmount: () => root.unmount(),
  };
}

export function rowElement(row: Row | undefined): ReactElement | null {
  if (!row) return null;
  const style = { height: row.height };
  return createElement('div', { key: row.key, className: ROW_CLASS, tabIndex: -1, style }, row.key);
}
