import type { Stage } from '../rig/Stage.js';
import type { NativeBars } from '../native/NativeBars.js';

import { LIST } from './page/placement.js';
import type { ListState } from './protocol.js';

/** Reads the list's state. */
export class ListReader {
  private latest: ListState | null = null;

  constructor(
    private readonly stage: Stage,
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
    const { reading, rows } = await this.stage.run(
      (name) => ({ reading: window.scrollproof.read(name), rows: window.application.readRows() }),
      LIST,
    );
    const { offset, maxOffset, viewport, horizontal, vertical } = await this.nativeBars.stateOf(
      LIST,
      reading,
    );
    return { offset, maxOffset, viewport, horizontal, vertical, ...rows };
  }
}
