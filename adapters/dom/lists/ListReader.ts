import type { Tab } from '../browser/Tab.js';
import type { NativeBars } from '../native/NativeBars.js';
import type { Reading } from '../page/types.js';
import type { State } from '../protocol.js';
import { LIST } from './page/placement.js';
import type { ListState } from './protocol.js';

type Bars = Pick<State, 'horizontal' | 'vertical'>;

const MOST_REMEMBERED = 50_000;

/** Reads the list's state. The browser's thumb takes a screenshot, so each look of it is kept. */
export class ListReader {
  private readonly seen = new Map<string, Bars>();
  private latest: ListState | null = null;

  constructor(
    private readonly tab: Tab,
    private readonly nativeBars: NativeBars,
  ) {}

  /** Until this is called, `state` gives the same answer. */
  forget(): void {
    this.latest = null;
  }

  async state(): Promise<ListState> {
    return (this.latest ??= await this.read());
  }

  async read(): Promise<ListState> {
    const { reading, rows } = await this.tab.run(
      (name) => ({ reading: window.scrollproof.read(name), rows: window.application.readRows() }),
      LIST,
    );
    const { offset, maxOffset, viewport } = reading.state;
    return { offset, maxOffset, viewport, ...(await this.barsOf(reading)), ...rows };
  }

  private async barsOf({ state, gutters }: Reading): Promise<Bars> {
    const geometry = JSON.stringify([state.offset, state.maxOffset, state.viewport, gutters]);
    const known = this.seen.get(geometry);
    if (known) return known;
    this.nativeBars.forgetPicture();
    const { horizontal, vertical } = await this.nativeBars.stateOf(LIST);
    if (this.seen.size >= MOST_REMEMBERED) this.seen.clear();
    this.seen.set(geometry, { horizontal, vertical });
    return { horizontal, vertical };
  }
}
