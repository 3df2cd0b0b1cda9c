import type { CDPSession } from 'puppeteer-core';
import type { Button } from '../../core/screen/Gesture.js';
import type { Box, Pair } from './geometry.js';
import type { Outgoing } from './writes/Outgoing.js';

/** The pixels that Chromium on Linux gives a page for one notch of the wheel. */
export const NOTCH = 120;

/** A frame or a worker. */
export interface Realm {
  evaluate(script: string): Promise<unknown>;
}

/** What a page sends. */
export interface Network {
  /** From now on a request leaves only if it is let. */
  intercept(lets: (request: Outgoing) => boolean): Promise<void>;
  stopIntercepting(): Promise<void>;
  /** Whether a server has yet to answer. */
  isLoading(): boolean;
  realms(): Realm[];
  onRealm(listener: (realm: Realm) => void): void;
}

/** A browser's tab. Points and boxes are in the window's pixels. */
export interface Driver {
  /** The browser, with its version. */
  readonly browser: string;
  /** Its frames can come faster than a screen's. */
  readonly hurries: boolean;
  /** The pointer can leave the window. */
  readonly reachesOutside: boolean;
  /** Our script came after the page's own, which may have kept timers that we cannot see. */
  readonly isLate: boolean;
  readonly network: Network;
  evaluate(expression: string): Promise<unknown>;
  move(to: Pair): Promise<void>;
  button(button: Button, isDown: boolean): Promise<void>;
  wheel(by: Pair): Promise<void>;
  key(key: string): Promise<void>;
  /** A PNG. `scrolled` is the page's own offset, which some drivers need. */
  screenshot(part?: { readonly box: Box; readonly scrolled: Pair }): Promise<Uint8Array>;
  /** `null` where the window cannot be resized. */
  windowSize(): Pair | null;
  resizeWindow(size: Pair): Promise<void>;
  /** Only Chromium has one. */
  readonly cdp?: CDPSession;
}

export interface Uncaught {
  readonly name: string;
  readonly message: string;
}

/** A tab of a browser that we have started. */
export interface OwnDriver extends Driver {
  /** Runs in each document, before the page's own scripts. */
  addScript(script: string): Promise<void>;
  /** Gives the status that the server answered with, if there was one. */
  load(
    url: string,
    until: 'load' | 'domcontentloaded',
    timeoutMs: number,
  ): Promise<number | undefined>;
  /** As the browser's own buttons do. */
  navigate(how: 'reload' | 'back', timeoutMs: number): Promise<void>;
  /** The release does not wait for the press's answer, so no load can make a hold of it. */
  click(): Promise<void>;
  wheel(by: Pair, withShift?: boolean): Promise<void>;
  /** Hears of each error that the page does not catch, before the answer to any later `evaluate`. */
  onUncaught(listener: (error: Uncaught) => void): Promise<void>;
  onFailedRequest(listener: (url: string) => void): void;
  /** With all that its pages have stored. */
  close(): Promise<void>;
}
