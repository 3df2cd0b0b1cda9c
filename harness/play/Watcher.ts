import type { Value } from '../base/values/Value.js';
import type { KindTable } from '../scenario/kinds/KindTable.js';
import type { CallRequest, InputRequest, NewRequest } from '../subjects/protocol/messages.js';
import type { Link } from './Link.js';
import type { Finding } from './Result.js';

/** What a session lends a watcher. */
export interface WatchPort {
  readonly link: Link;
  readonly kinds: KindTable;
  /** Play goes on after a broken law. */
  report(finding: Finding): void;
}

/** Follows the objects of one kind through one scenario, and holds them to that kind's laws. */
export interface Watcher {
  has(name: string): boolean;
  /** A property of one of its objects, from the state that the subject last gave. */
  read(path: string): Value;
  /** Throws `Unsupported` for what the subject has not declared that it can do. */
  admit(request: NewRequest | CallRequest): void;
  /** It hears of every request that the subject has carried out, since its first object. */
  after(request: NewRequest | CallRequest | InputRequest): Promise<void>;
}

export type StartWatcher = (port: WatchPort) => Watcher;
