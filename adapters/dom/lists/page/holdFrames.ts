/**
 * The browser draws frames whenever it likes. From now on the page's scripts notice only those that
 * `heldFrames` gives them: scroll events, animation frames, resize observers and React's tasks all
 * wait for one. The page's timers must be stopped already.
 */
export function holdFrames(): void {
  const shared = window.scrollproof;
  const tasks: (() => void)[] = [];
  const callbacks = new Map<number, FrameRequestCallback>();
  const scrolled = new Set<EventTarget>();
  const resized = new Set<HeldObserver>();
  let lastId = 0;
  let isInFrame = false;
  /** Whether no script has run since the start of the last frame. */
  let isIdle = false;

  const run = async (script: () => void): Promise<void> => {
    isIdle = false;
    try {
      script();
    } catch (error) {
      reportError(error);
    }
    // Lets its microtasks run, as the browser does after each callback.
    await Promise.resolve();
  };

  class HeldObserver extends ResizeObserver {
    private readonly targets = new Map<Element, ResizeObserverOptions | undefined>();
    private readonly missed = new Set<Element>();

    constructor(callback: ResizeObserverCallback) {
      super((entries) => {
        if (!isInFrame) {
          for (const { target } of entries) this.missed.add(target);
          resized.add(this);
          return;
        }
        isIdle = false;
        // `catchUp` has changed the browser's order.
        const order = [...this.targets.keys()];
        entries.sort((a, b) => order.indexOf(a.target) - order.indexOf(b.target));
        callback(entries, this);
      });
    }

    override observe(target: Element, options?: ResizeObserverOptions): void {
      this.targets.set(target, options);
      super.observe(target, options);
    }

    override unobserve(target: Element): void {
      this.targets.delete(target);
      super.unobserve(target);
    }

    override disconnect(): void {
      this.targets.clear();
      super.disconnect();
    }

    /** The browser reports whatever is observed anew, with the size that it has by then. */
    catchUp(): void {
      for (const target of takeAll(this.missed)) {
        if (!this.targets.has(target)) continue;
        super.unobserve(target);
        super.observe(target, this.targets.get(target));
      }
    }
  }

  function takeAll<T>(set: Set<T>): T[] {
    const all = [...set];
    set.clear();
    return all;
  }

  Object.assign(window, {
    ResizeObserver: HeldObserver,
    // React's scheduler prefers this to a message.
    setImmediate: (task: () => void) => tasks.push(task),
    requestAnimationFrame(callback: FrameRequestCallback) {
      callbacks.set(++lastId, callback);
      return lastId;
    },
    cancelAnimationFrame: (id: number) => callbacks.delete(id),
  });
  const holdScroll = (event: Event): void => {
    if (!event.isTrusted || !event.target) return;
    event.stopImmediatePropagation();
    scrolled.add(event.target);
  };
  window.addEventListener('scroll', holdScroll, true);

  const runTasks = async (): Promise<void> => {
    // Tasks that set tasks for ever would not keep a real frame off either.
    for (let count = 0; count < 100; count++) {
      await Promise.resolve();
      const task = tasks.shift();
      if (!task) return;
      await run(task);
    }
  };

  const frame = async (): Promise<void> => {
    await runTasks();
    const [start, middle, end] = [
      shared.frames.start(),
      shared.frames.start(),
      shared.frames.end(),
    ];
    await start;
    [isInFrame, isIdle] = [true, true];
    // The browser may start another frame before it tells of this one's end.
    void shared.frames.start().then(() => (isInFrame = false));
    for (const target of takeAll(scrolled))
      await run(() => target.dispatchEvent(new Event('scroll')));
    await middle;
    for (const [id, callback] of Array.from(callbacks))
      if (callbacks.delete(id)) await run(() => callback(performance.now()));
    for (const observer of takeAll(resized)) observer.catchUp();
    await end;
  };

  const advance = async (ms: number): Promise<void> => {
    await runTasks();
    if ((await shared.clock.advance(ms)) > 0) isIdle = false;
  };

  const needsFrame = (): boolean => !isIdle || callbacks.size + scrolled.size + resized.size > 0;

  window.heldFrames = {
    runTasks,
    async next() {
      await advance(0);
      await frame();
      // Scroll anchoring in this frame's layout has its event in the next.
      isIdle = false;
    },
    async pass(steps) {
      let hasDrawn = false;
      for (const ms of steps) {
        await advance(ms);
        if (!needsFrame()) continue;
        await frame();
        hasDrawn = true;
      }
      return { hasDrawn, isAsleep: !needsFrame() && shared.clock.nextDue(() => true) === null };
    },
    clear() {
      shared.clock.cancelAll();
      for (const held of [callbacks, scrolled, resized]) held.clear();
    },
  };
}
