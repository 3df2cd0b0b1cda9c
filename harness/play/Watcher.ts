import type { DisplayList } from '../../core/paint/DisplayList.js';
import type { Value } from '../base/values/Value.js';
import type { KindTable } from '../scenario/kinds/KindTable.js';
import type {
  CallRequest,
  InputRequest,
  NewRequest,
  Reply,
} from '../subjects/protocol/messages.js';
import type { Link } from './Link.js';
import type { Finding } from './Result.js';

/** Where a watcher writes down what it has seen. */
export interface Verdicts {
  /** Play goes on after a broken law. */
  report(finding: Finding): void;
  /** A law had something to say, for or against. `where` names the input, the region and the axis. */
  applied(clause: string, where: () => string): void;
  /** The subject made one of several permitted choices. */
  chose(clause: string, policy: string): void;
  /** See `Result.excused`. */
  excuse(): void;
}

/** What a session lends a watcher. */
export interface WatchPort {
  readonly link: Link;
  readonly kinds: KindTable;
  readonly verdicts: Verdicts;
}

/** Follows the objects of one kind through one scenario, and holds them to that kind's laws. */
export interface Watcher {
  /** Its objects know no time, so a tick is for the watcher alone. */
  readonly isTimeless?: boolean;
  has(name: string): boolean;
  /** A property of one of its objects, from the state that the subject last gave. */
  read(path: string): Value;
  /** Throws `Unsupported` for what the subject has not declared that it can do. */
  admit(request: NewRequest | CallRequest): void;
  /** It hears of every request that the subject has carried out, since its first object. */
  after(request: NewRequest | CallRequest | InputRequest): Promise<void>;
  /** The call as the other watchers should hear of it, where it stands for one of theirs. */
  retell?(request: CallRequest, reply: Reply): CallRequest | undefined;
  /** The library threw. Gives whether the kind's laws have judged that, so that play goes on. */
  afterError?(request: NewRequest | CallRequest, reply: Reply): boolean;
  /** The state as a picture, for a subject that draws none; beside what was due, if a law has just been broken. */
  sketch?(): DisplayList;
}

export type StartWatcher = (port: WatchPort) => Watcher;

/** Finds out a subject's habits, once, in scenarios of its own. */
export interface Study {
  /** What it has learned stays when this throws. */
  probe(link: Link): Promise<void>;
  readonly start: StartWatcher;
}
