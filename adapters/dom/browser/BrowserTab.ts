import { renewDocument } from '../page/renewDocument.js';
import type { Reading } from '../page/types.js';
import type { Pair, Threw } from '../protocol.js';

/** The one page that every scenario is played in. */
export abstract class BrowserTab {
  protected size: Pair = [0, 0];
  protected uncaught: Threw | null = null;

  abstract load(url: string, size: Pair): Promise<void>;
  /** A base64 PNG of the window, or of that much of its top left corner. */
  abstract screenshot(size?: Pair): Promise<string>;
  abstract pressKey(key: string): Promise<void>;
  /** A promise is awaited. */
  protected abstract evaluate(expression: string): Promise<unknown>;
  protected abstract setWindowSize(size: Pair): Promise<void>;

  /** Empties the page without loading another, and gives it a style sheet and a script. */
  async renew(styles: string, script: string, size: Pair): Promise<void> {
    await this.resize(size);
    await this.run(renewDocument, styles, script);
    this.uncaught = null;
  }

  /** Runs a function of `page/` in the page. Only its text gets there, so it can use no import. */
  run<A extends unknown[], R>(action: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    return this.evaluate(`(${String(action)})(...${JSON.stringify(args)})`) as Promise<Awaited<R>>;
  }

  read(name: string): Promise<Reading> {
    return this.run((view) => window.scrollproof.read(view), name);
  }

  /** Throws the first error that the page's scripts have not caught since the last call. */
  throwUncaught(): void {
    const { uncaught } = this;
    this.uncaught = null;
    if (uncaught) throw uncaught;
  }

  /** The window never shrinks within a scenario. Says whether it grew. */
  async growTo([width, height]: Pair): Promise<boolean> {
    return this.resize([Math.max(width, this.size[0]), Math.max(height, this.size[1])]);
  }

  protected async resize(size: Pair): Promise<boolean> {
    if (size[0] === this.size[0] && size[1] === this.size[1]) return false;
    this.size = size;
    await this.setWindowSize(size);
    return true;
  }
}
