import { orNothingAfter } from '../../base/orNothingAfter.js';
import type { Network } from '../Driver.js';
import { canWrite } from './Outgoing.js';
import type { Outgoing } from './Outgoing.js';
import { FORGET, holdSockets } from './scripts.js';

/** A worker that is busy runs the script before it gets to any message that our input causes. */
const REALM_MS = 1000;

/** Keeps what our input sets off from changing anything on a server. It is open only while a page loads. */
export class WriteGate {
  private isShut = false;
  private readonly held = new Set<string>();
  private unanswered = 0;
  private readonly allowed: readonly RegExp[];

  /** A pattern is a part of `METHOD URL`, in which `*` stands for anything. */
  constructor(
    private readonly network: Network,
    patterns: readonly string[] = [],
  ) {
    this.allowed = patterns.map(
      (pattern) => new RegExp(pattern.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replaceAll('*', '.*')),
    );
  }

  async install(): Promise<void> {
    await this.network.intercept((request) => this.lets(request));
    this.network.onRealm((realm) => {
      if (this.isShut) realm.evaluate(holdSockets(this.allowed)).catch(() => {});
    });
  }

  async shut(): Promise<void> {
    if (this.isShut) return;
    this.isShut = true;
    await this.syncSockets();
  }

  /** Lets a new load through, once `leave` has taken the browser off a page that has forgotten our input. */
  async reopen(leave: () => Promise<unknown>): Promise<void> {
    await this.forget();
    await leave();
    this.isShut = false;
    // A shared worker outlives the page.
    await this.syncSockets();
  }

  async forget(): Promise<void> {
    await this.syncSockets();
    await this.everywhere(FORGET);
  }

  /** For a page that is someone else's, and goes on being used. */
  async remove(): Promise<void> {
    this.isShut = false;
    await this.syncSockets();
    await this.network.stopIntercepting();
  }

  /** Each as `METHOD URL`, without what may be secret. */
  async heldBack(): Promise<string[]> {
    await this.syncSockets();
    return [...this.held].toSorted();
  }

  /** It grows whenever the page is left without an answer that it may need. */
  async countUnanswered(): Promise<number> {
    await this.syncSockets();
    return this.unanswered;
  }

  private lets(request: Outgoing): boolean {
    const { method, url, isBeacon } = request;
    const isAllowed = this.allowed.some((pattern) => pattern.test(`${method} ${url}`));
    if (!this.isShut || isAllowed || !canWrite(request)) return true;
    this.note(method, url, isBeacon);
    return false;
  }

  private note(method: string, url: string, isBeacon = false): void {
    const { origin, pathname } = new URL(url);
    this.held.add(`${method} ${origin}${pathname}`);
    if (!isBeacon) this.unanswered++;
  }

  private async syncSockets(): Promise<void> {
    const answers = await this.everywhere(holdSockets(this.isShut ? this.allowed : null));
    for (const url of answers.flatMap((each) => (typeof each === 'string' ? each.split(' ') : [])))
      if (URL.canParse(url)) this.note('WebSocket', url);
  }

  /** A frame may go away meanwhile. */
  private everywhere(script: string): Promise<unknown[]> {
    return Promise.all(
      this.network.realms().map((realm) =>
        orNothingAfter(
          REALM_MS,
          realm.evaluate(script).catch(() => undefined),
        ),
      ),
    );
  }
}
