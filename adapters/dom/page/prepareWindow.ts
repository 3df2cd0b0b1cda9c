import { Clock } from '../../../harness/browser/inPage/Clock.js';
import { finishAnimations, Frames } from '../../../harness/browser/inPage/Frames.js';
import { Undo } from '../../../harness/browser/inPage/Undo.js';
import { readView } from './readView.js';
import type { Reading, Shared } from './types.js';

/** Runs before the page's own scripts, so that it sees all the work that they put off. It is bundled with its imports. */
export function prepareWindow(hurries: boolean): void {
  const clock = Clock.of(window);
  const frames = new Frames(hurries, new Undo());
  const views: Shared['views'] = new Map();

  const guardInput = (): void => {
    // The browser's menu would take the input that follows a right press, and a middle one pastes.
    // A selection, even one that starts beside a view, has the browser scroll it.
    for (const type of ['contextmenu', 'paste', 'selectstart'])
      window.addEventListener(type, (event) => event.preventDefault(), true);
    // A move is handled in a frame of its own.
    window.addEventListener('pointermove', () => frames.hurry(), true);
  };
  guardInput();

  const readAll = (): Record<string, Reading> =>
    Object.fromEntries(
      [...views].flatMap(([name, { parts }]) => (parts ? [[name, readView(name)] as const] : [])),
    );
  const look = (): string => {
    finishAnimations(document);
    return JSON.stringify(readAll());
  };

  window.scrollproof = {
    views,
    clock,
    frames,
    guardInput,
    async settle(patience) {
      await frames.settle(patience, { clocks: [clock], look });
      return readAll();
    },
    // Nothing in a style sheet may make a size other than the one that was asked for.
    fixSize({ style }, width, height) {
      Object.assign(style, { boxSizing: 'border-box', flex: 'none' });
      Object.assign(style, { minWidth: '0', minHeight: '0', maxWidth: 'none', maxHeight: 'none' });
      Object.assign(style, { width: `${width}px`, height: `${height}px` });
    },
    view(name) {
      const view = views.get(name);
      if (views.size === 0)
        throw new Error('the page has reloaded itself, or gone to another address');
      if (!view?.parts) throw new Error(`there is no view named "${name}"`);
      return view as ReturnType<Shared['view']>;
    },
    read: readView,
  };
}
