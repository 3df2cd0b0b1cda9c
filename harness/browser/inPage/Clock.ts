const KEY = Symbol.for('scrollproof.clock');
/** The browser fires a longer timer at once. */
const NEVER = 2 ** 31 - 1;
/** So that a loop that waits for the time ends. */
const MS_PER_LOOK = 0.001;
const MOST_FIRINGS = 1000;

export interface Pace {
  readonly delay: number;
  readonly repeats: boolean;
  /** Another timer set it under a held button, which is how a hold repeats. */
  readonly isOfHold: boolean;
}

interface Timer extends Pace {
  due: number;
  readonly run: () => void;
}

/**
 * A window's timers. While it is stopped, time passes only by `advance`, so that a busy machine
 * changes nothing. Time-outs that began before that go on by the real clock.
 */
export class Clock {
  readonly realNow: () => number;
  readonly realTimeout: (run: () => void, ms: number) => number;
  readonly realFrame: (run: (time: number) => void) => number;
  /** Wraps each callback as it is scheduled, for one who follows what leads to what. */
  carry = (run: () => void): (() => void) => run;
  private readonly realInterval: (run: () => void, ms: number) => number;
  private readonly realClear: (id: number) => void;
  private isHolding = false;
  private tellsRealTime = false;
  private now: number | null = null;
  private readonly timers = new Map<number, Timer>();
  /** Those that run by the real clock, to be taken over at a stop. */
  private readonly intervals = new Map<number, Timer>();
  /** The delay of each time-out that runs by the real clock. */
  private readonly timeouts = new Map<number, number>();
  private readonly frames = new Set<number>();
  /** The real timers that have taken over from ours. */
  private readonly handedBack = new Map<number, number>();

  /** The sooner this is first called, the fewer scripts have kept the real functions for themselves. */
  static of(view: Window & typeof globalThis): Clock {
    if (!Reflect.has(view, KEY)) Reflect.set(view, KEY, new Clock(view));
    return Reflect.get(view, KEY) as Clock;
  }

  private constructor(private readonly view: Window & typeof globalThis) {
    const { performance, Date: dates } = view;
    const realDate = dates.now.bind(dates);
    const cancelFrame = view.cancelAnimationFrame.bind(view);
    this.realNow = performance.now.bind(performance);
    this.realTimeout = view.setTimeout.bind(view);
    this.realInterval = view.setInterval.bind(view);
    this.realFrame = view.requestAnimationFrame.bind(view);
    this.realClear = view.clearTimeout.bind(view);
    const look = (): number =>
      this.now === null || this.tellsRealTime ? this.realNow() : (this.now += MS_PER_LOOK);
    performance.now = look;
    dates.now = () =>
      this.now === null || this.tellsRealTime
        ? realDate()
        : Math.floor(performance.timeOrigin + look());
    this.takeOver('setTimeout', false);
    this.takeOver('setInterval', true);
    const clear = (id = 0): void => {
      this.timers.delete(id);
      this.intervals.delete(id);
      this.timeouts.delete(id);
      this.realClear(this.handedBack.get(id) ?? id);
    };
    Object.assign(view, { clearTimeout: clear, clearInterval: clear });
    view.requestAnimationFrame = (run) => {
      let at = 0;
      const task = this.carry(() => run(at));
      const id = this.realFrame((time) => {
        this.frames.delete(id);
        at = this.tellsRealTime ? time : (this.now ?? time);
        task();
      });
      this.frames.add(id);
      return id;
    };
    view.cancelAnimationFrame = (id) => {
      this.frames.delete(id);
      cancelFrame(id);
    };
  }

  isStopped(): boolean {
    return this.now !== null;
  }

  /** Whether it runs, and a time-out up to that long has yet to fire. */
  awaitsTimeout(ms: number): boolean {
    return !this.isStopped() && [...this.timeouts.values()].some((delay) => delay <= ms);
  }

  /** Gives a way to ask whether any of the present time-outs up to that long has yet to fire. */
  watchTimeouts(ms: number): () => boolean {
    const ids = [...this.timeouts].flatMap(([id, delay]) => (delay <= ms ? [id] : []));
    return () => ids.some((id) => this.timeouts.has(id));
  }

  /** Cancels every timer and animation frame that the page has asked for. */
  cancelAll(): void {
    for (const ids of [this.timers, this.intervals, this.timeouts])
      for (const id of ids.keys()) this.view.clearTimeout(id);
    for (const id of this.frames) this.view.cancelAnimationFrame(id);
  }

  /** A page that goes on being used must never see the time go back, so there only its timers are ours. */
  stop(tellsRealTime = false): void {
    this.tellsRealTime = tellsRealTime;
    this.now ??= this.realNow();
    for (const [id, interval] of this.intervals) {
      this.realClear(this.handedBack.get(id) ?? id);
      this.timers.set(id, { ...interval, due: this.now + interval.delay });
    }
    this.intervals.clear();
  }

  resume(): void {
    const { now } = this;
    this.now = null;
    for (const [id, timer] of this.timers) {
      const { due, delay, repeats, run } = timer;
      this.realClear(id);
      this.handedBack.set(
        id,
        repeats ? this.realInterval(run, delay) : this.realTimeout(run, due - (now ?? 0)),
      );
      if (repeats) this.intervals.set(id, timer);
    }
    this.timers.clear();
  }

  longestDelay(counts: (pace: Pace) => boolean): number {
    return Math.max(0, ...[...this.timers.values()].filter(counts).map(({ delay }) => delay));
  }

  wantsFrames(): boolean {
    return this.frames.size > 0;
  }

  /** How long until the next of those timers; `null` if there is none. */
  nextDue(counts: (pace: Pace) => boolean): number | null {
    const dues = [...this.timers.values()].filter(counts);
    return dues.length > 0 ? Math.min(...dues.map(({ due }) => due)) - (this.now ?? 0) : null;
  }

  async hold(ms: number): Promise<void> {
    this.isHolding = true;
    await this.advance(ms);
    this.isHolding = false;
  }

  /** Timers that it is not for come no nearer. Gives how many fired. */
  async advance(ms: number, isFor: (pace: Pace) => boolean = () => true): Promise<number> {
    const end = (this.now ?? 0) + ms;
    const waits = (timer: Timer): boolean => !isFor(timer);
    for (const timer of this.timers.values()) if (waits(timer)) timer.due += ms;
    let fired = 0;
    for (; fired < MOST_FIRINGS; fired++) {
      const [next] = [...this.timers]
        .filter(([, timer]) => timer.due <= end && !waits(timer))
        .toSorted(([, a], [, b]) => a.due - b.due);
      if (!next) break;
      const [id, timer] = next;
      this.now = Math.max(this.now ?? 0, timer.due);
      if (timer.repeats) timer.due += Math.max(4, timer.delay);
      else this.view.clearTimeout(id);
      try {
        timer.run();
      } catch (error) {
        this.view.reportError(error);
      }
      // Lets its promises go on, as the browser does after each callback.
      await Promise.resolve();
    }
    this.now = Math.max(this.now ?? 0, end);
    return fired;
  }

  private takeOver(name: 'setTimeout' | 'setInterval', repeats: boolean): void {
    const { view } = this;
    const real = (view[name] as (...args: unknown[]) => number).bind(view);
    const start = (callback: unknown, ms?: number, ...args: unknown[]): number => {
      if (typeof callback !== 'function') return real(callback, ms, ...args);
      const delay = Math.max(0, Number(ms) || 0);
      const timer = {
        due: (this.now ?? 0) + delay,
        delay,
        repeats,
        isOfHold: this.isHolding,
        run: this.carry(() => {
          this.timeouts.delete(id);
          Reflect.apply(callback, view, args);
        }),
      };
      // Also for one of ours a real timer lends its id, so that the two sorts never clash.
      const id: number =
        this.now === null ? real(timer.run, ms) : this.realTimeout(() => {}, NEVER);
      if (this.now !== null) this.timers.set(id, timer);
      else if (repeats) this.intervals.set(id, timer);
      else this.timeouts.set(id, delay);
      return id;
    };
    Reflect.set(view, name, start);
  }
}
