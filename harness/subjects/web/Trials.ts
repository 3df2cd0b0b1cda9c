import { MEANS } from '../../browser/Agent.js';
import type { Bar, Means } from '../../browser/Agent.js';
import type { Axis } from '../../browser/geometry.js';
import { Refused } from '../../browser/Tab.js';
import type { Controls } from './Controls.js';
import { LONGEST_LAG_MS } from './findBars.js';
import type { Go } from './goToShare.js';
import type { SurveyOptions } from './Survey.js';

const NO_HOOK = 'its bar does not follow, and the page has no afterResize hook';

/** Tries each means of working an area once, and notes why one is left out. */
export class Trials {
  readonly lacks = new Map<Means, string>();
  /** Its thumb has one length, whatever the range. */
  keepsLength = false;

  constructor(
    private readonly controls: Controls,
    private readonly axes: readonly Axis[],
    private readonly go: Go,
    private readonly thumbs: ReadonlyMap<Axis, string>,
    { without }: SurveyOptions,
  ) {
    for (const means of MEANS)
      if (without?.includes(means)) this.lacks.set(means, 'left out by --without');
  }

  async attempt(means: Means, trial: () => Promise<void>): Promise<void> {
    if (this.lacks.has(means)) return;
    try {
      await trial();
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      this.lacks.set(means, error.message);
    }
  }

  /** The browser gives keys to all that it scrolls, unless the page has another use for them. A script has to show that it takes them. */
  async tryKeys(isNative: boolean): Promise<void> {
    const [axis = 'vertical'] = this.axes;
    await this.go(axis, 0);
    const { offset } = this.on(axis);
    await this.controls.key(axis === 'vertical' ? 'ArrowDown' : 'ArrowRight');
    if (this.on(axis).offset !== offset) return;
    if (this.controls.reading.state.reacted)
      throw new Refused('the page has another use for its keys');
    if (!isNative) throw new Refused('its script takes no keys');
  }

  /** A page that never changes a size need not watch for it. One that follows in one way must in all. */
  async tryResize(
    what: 'setSize' | 'setContentSize',
    times: number,
    byTransform: boolean,
  ): Promise<void> {
    const { controls } = this;
    const [axis = 'vertical'] = this.axes;
    const along = (bar: Bar | null): number[] => {
      const at = axis === 'vertical' ? 1 : 0;
      return bar?.thumb ? [bar.thumb[at] - bar.track[at], bar.thumb[at + 2] ?? 0] : [];
    };
    await controls.hover();
    await this.go(axis, 0.5);
    const before = this.on(axis);
    const [width, height] = controls.reading.state[what === 'setSize' ? 'size' : 'contentSize'];
    const isFollowed = (): boolean =>
      String(along(this.on(axis).bar)) !== String(along(before.bar));
    try {
      await (axis === 'vertical'
        ? controls.resize(what, width, height * times)
        : controls.resize(what, width * times, height));
      if (Math.abs(this.on(axis).max - before.max) < 1)
        throw new Refused('its range does not follow');
      if (!this.thumbs.has(axis) && !byTransform) return;
      if (!isFollowed()) {
        await controls.settle({ realMs: LONGEST_LAG_MS });
        if (isFollowed()) controls.lagMs.resize = LONGEST_LAG_MS;
        else if (!(await controls.tab.ask('hasHook'))) throw new Refused(NO_HOOK);
      }
    } finally {
      // It is asked after a scroll, which brings even a stale thumb up to date.
      await this.go(axis, 0.4);
      const [, length = 0] = along(this.on(axis).bar);
      if (this.on(axis).max !== before.max && this.thumbs.has(axis))
        this.keepsLength ||= length === along(before.bar)[1];
      await controls.putBack();
    }
  }

  private on(axis: Axis): { offset: number; max: number; bar: Bar | null } {
    return { ...this.controls.on(axis), bar: this.controls.reading.state[axis] };
  }
}
