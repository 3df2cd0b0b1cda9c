import type { DisplayList } from '../../core/paint/DisplayList.js';
import type {
  CallRequest,
  InputRequest,
  NewRequest,
  Reply,
} from '../subjects/protocol/messages.js';
import type { StartWatcher, Watcher, WatchPort } from './Watcher.js';

/** A longer tick is watched frame by frame this far, and then once at its end. */
const SINGLE_TICKS = 100;

/** The watchers of one session. Each starts with the first object of its kind. */
export class Watchers {
  private readonly started = new Map<string, Watcher>();
  private unnamed = 0;

  constructor(
    private readonly starters: ReadonlyMap<string, StartWatcher>,
    private readonly port: WatchPort,
  ) {}

  areWatching(): boolean {
    return this.started.size > 0;
  }

  ownerOf(name: string): Watcher | undefined {
    for (const watcher of this.started.values()) if (watcher.has(name)) return watcher;
    return undefined;
  }

  sketch(): DisplayList | undefined {
    return [...this.started.values()].find((each) => 'sketch' in each)?.sketch?.();
  }

  /** A watched object is read by name. No scenario's own name can start with a digit. */
  spareName(kind: string): string | undefined {
    return this.starters.has(kind) ? `${this.unnamed++}${kind}` : undefined;
  }

  admit(request: NewRequest | CallRequest): void {
    if (request.op === 'new' && !this.started.has(request.kind)) {
      const watcher = this.starters.get(request.kind)?.(this.port);
      if (watcher) this.started.set(request.kind, watcher);
    }
    for (const watcher of this.started.values()) watcher.admit(request);
  }

  async after(request: NewRequest | CallRequest | InputRequest): Promise<void> {
    for (const watcher of this.started.values()) await watcher.after(request);
  }

  retold(request: NewRequest | CallRequest, reply: Reply): NewRequest | CallRequest {
    if (request.op === 'new') return request;
    for (const watcher of this.started.values()) {
      const told = watcher.retell?.(request, reply);
      if (told) return told;
    }
    return request;
  }

  afterError(request: NewRequest | CallRequest, reply: Reply): boolean {
    return [...this.started.values()].some((watcher) => watcher.afterError?.(request, reply));
  }

  async send(input: InputRequest): Promise<void> {
    if (input.op === 'tick' && [...this.started.values()].every((each) => each.isTimeless))
      return this.after(input);
    for (const request of frameByFrame(input)) {
      await this.port.link.demand(request);
      await this.after(request);
    }
  }
}

function frameByFrame(request: InputRequest): InputRequest[] {
  if (request.op !== 'tick' || request.frames <= 1) return [request];
  const singles = Math.min(request.frames, SINGLE_TICKS);
  const rest = request.frames - singles;
  const frames = [...Array.from({ length: singles }, () => 1), ...(rest > 0 ? [rest] : [])];
  return frames.map((each) => ({ op: 'tick', frames: each }));
}
