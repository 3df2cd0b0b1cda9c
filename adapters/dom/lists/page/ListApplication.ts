import type { ListCall, NewArgs, Options, Rows } from '../protocol.js';
import { LIST, MARGIN } from './placement.js';
import { keyShownBy, readRows, ROW_CLASS, rowsIn } from './readRows.js';
import type { Application, Change, Library, List, Row } from './types.js';

const CAPABILITY_OF_OPTION = {
  follows: 'following',
  headerEvery: 'pinned',
  contentWidth: 'horizontal',
} as const;

/** Owns the rows, and hands each change of them to the library. */
export class ListApplication<Place> implements Application {
  readonly capabilities: readonly string[];
  private host = document.createElement('div');
  private list: List<Place> | null = null;
  private rows: readonly Row[] = [];
  private options: Options = { estimate: 0 };
  private nextKey = 0;
  private place: Place | undefined;
  private pressedRow: number | null = null;

  constructor(private readonly library: Library<Place>) {
    this.capabilities = library.capabilities;
    window.addEventListener('mousedown', ({ target }) => {
      const row = (target as Element).closest(`.${ROW_CLASS}`);
      this.pressedRow = row && keyShownBy(row);
    });
  }

  create(...[width, height, count, heights, options]: NewArgs): string | null {
    if (this.list) return 'it shows one list at a time';
    for (const [option, needed] of Object.entries(CAPABILITY_OF_OPTION))
      if (options[option as keyof Options] && !this.capabilities.includes(needed))
        return `it lacks the capability "${needed}"`;
    this.options = options;
    this.rows = this.newRows(count, heights);
    const refusal = this.library.refuse?.(this.rows, options);
    if (refusal) return refusal;
    this.host = document.body.appendChild(document.createElement('div'));
    this.host.style.cssText = `position: absolute; left: ${MARGIN}px; top: ${MARGIN}px`;
    this.setSize(width, height);
    this.mount(undefined);
    return null;
  }

  call({ method, args }: ListCall): string | null {
    const { list, rows } = this;
    if (!list) return 'there is no list';
    switch (method) {
      case 'insertRows': {
        const [index, count, heights] = args;
        const all = rows.slice(0, index).concat(this.newRows(count, heights), rows.slice(index));
        return this.show(all, index === 0 && rows.length > 0 ? { atStart: count } : {});
      }
      case 'removeRows': {
        const rest = rows.toSpliced(...args);
        return this.show(rest, args[0] === 0 && rest.length > 0 ? { atStart: -args[1] } : {});
      }
      case 'moveRow': {
        const moved = this.rowAt(args[0]);
        return this.show(rows.toSpliced(args[0], 1).toSpliced(args[1], 0, moved), { moved });
      }
      case 'resizeRow': {
        const resized = { ...this.rowAt(args[0]), height: args[1] };
        return this.show(rows.with(args[0], resized), { resized });
      }
      case 'focusRow': {
        const { key } = this.rowAt(args[0]);
        const element = rowsIn(this.host).find((row) => keyShownBy(row) === key);
        element?.focus();
        return element ? null : 'that row is not mounted';
      }
      case 'savePlace':
      case 'restorePlace':
        if (!this.capabilities.includes('restore')) return 'it lacks the capability "restore"';
        if (method === 'savePlace') this.place = list.savePlace?.();
        else this.mount(this.place);
        break;
      case 'setSize':
        this.setSize(...args);
        break;
      case 'setVisible':
        this.host.style.display = args[0] ? '' : 'none';
        break;
      case 'scrollTo':
        this.host.firstElementChild?.scrollTo(...args);
        break;
      case 'scrollToEnd':
        list.scrollToEnd(...args);
        break;
      case 'revealRow':
        if (list.cannotReveal) return list.cannotReveal;
        list.reveal(...args);
        break;
      default:
        return `a list has no method "${String(method)}"`;
    }
    return null;
  }

  readRows(): Rows {
    return { ...readRows(this.host), pressedRow: this.pressedRow };
  }

  forgetPress(): void {
    this.pressedRow = null;
  }

  clear(): void {
    const { list } = this;
    [this.list, this.place, this.nextKey, this.pressedRow] = [null, undefined, 0, null];
    window.scrollproof.views.clear();
    list?.unmount();
    document.body.replaceChildren();
  }

  private mount(place: Place | undefined): void {
    const { host, rows, options } = this;
    this.list?.unmount();
    this.list = this.library.mount({ host, rows, options, place });
    const scroller = host.firstElementChild;
    // React leaves nothing of a list that has thrown.
    if (!scroller) return;
    // The reader of views wants a content, of which a list reports nothing.
    const content = document.head;
    const parts = { scroller, root: host, bars: {}, focus: [scroller] };
    const view = { host, content, parts, rows: [], pressedAt: null, changes: 0 };
    window.scrollproof.views.set(LIST, view);
  }

  private show(rows: readonly Row[], change: Change): string | null {
    const refusal = this.library.refuse?.(rows, this.options);
    if (refusal) return refusal;
    this.rows = rows;
    this.list?.show(rows, change);
    return null;
  }

  private setSize(width: number, height: number): void {
    window.scrollproof.fixSize(this.host, Math.max(0, width), Math.max(0, height));
  }

  private rowAt(index: number): Row {
    const row = this.rows[index];
    if (!row) throw new RangeError(`there is no row ${index}`);
    return row;
  }

  private newRows(count: number, heights: readonly number[]): Row[] {
    const { headerEvery } = this.options;
    return Array.from({ length: count }, (_, index) => {
      const key = this.nextKey++;
      const isHeader = headerEvery ? key % headerEvery === 0 : false;
      return { key, height: heights[index % heights.length] ?? 0, isHeader };
    });
  }
}
