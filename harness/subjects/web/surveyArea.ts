import { MEANS } from '../../browser/Agent.js';
import type { Bar, Candidate, Means, State } from '../../browser/Agent.js';
import type { Axis, Pair } from '../../browser/geometry.js';
import { Controls } from './Controls.js';
import { findScripted } from './findScripted.js';
import { NativeBar } from './NativeBar.js';
import { surveyList } from './surveyList.js';
import type { FoundList } from './surveyList.js';
import { Refused } from '../../browser/Tab.js';
import type { Tab } from '../../browser/Tab.js';

/** What a user can say where the survey is wrong. */
export interface Corrections {
  readonly thumb?: readonly string[] | undefined;
  readonly without?: readonly string[] | undefined;
}

/** What an area was found to be, by trying it. */
export interface Survey {
  readonly controls: Controls;
  readonly axes: readonly Axis[];
  /** A script moves the content, and there is no offset to set. */
  readonly byTransform: boolean;
  /** An axis that may scroll in another way, as an area apart. */
  readonly apart: Axis | undefined;
  readonly nativeBars: ReadonlyMap<Axis, NativeBar>;
  /** The selector of each home-made thumb. */
  readonly thumbs: ReadonlyMap<Axis, string>;
  readonly list: FoundList | null;
  /** Before any size was changed. */
  readonly found: State;
  readonly isProportional: boolean;
  /** The page around it scrolls. */
  readonly canBeMoved: boolean;
  /** Why each of these is not tried. */
  readonly lacks: ReadonlyMap<Means, string>;
}

/** How long a page may take to follow by a timer that began before we came. */
const LONGEST_LAG_MS = 350;
/** Pixels. */
const TRIAL_SHIFT = 20;
const NO_HOOK = 'its bar does not follow, and the page has no afterResize hook';

/** `null` for a candidate that turns out not to scroll. Throws `Refused` for one that cannot be read. After an `earlier` survey, only its parts are found again. */
export async function surveyArea(
  tab: Tab,
  candidate: Candidate,
  corrections: Corrections,
  earlier?: Survey,
): Promise<Survey | null> {
  return new Surveyor(await Controls.of(tab, candidate.selector), corrections).survey(
    candidate,
    earlier,
  );
}

class Surveyor {
  private readonly tab: Tab;
  private readonly axes: Axis[];
  private readonly lacks = new Map<Means, string>();
  private readonly nativeBars = new Map<Axis, NativeBar>();
  private readonly thumbs = new Map<Axis, string>();
  private byTransform = false;
  private keepsLength = false;

  constructor(
    private readonly controls: Controls,
    private readonly corrections: Corrections,
  ) {
    this.tab = controls.tab;
    this.axes = [...controls.chosen.axes];
    for (const means of MEANS)
      if (corrections.without?.includes(means)) this.lacks.set(means, 'left out by --without');
  }

  async survey({ selector, isNative }: Candidate, earlier?: Survey): Promise<Survey | null> {
    const { controls, tab, lacks, axes, nativeBars, thumbs } = this;
    const scripted = isNative ? null : await findScripted(controls, selector);
    axes.push(...(scripted?.axes ?? []));
    if (scripted && axes.length === 0) return null;
    this.byTransform = scripted?.byTransform ?? false;
    await this.requireRest();
    await controls.hover();
    const list = axes.includes('vertical') && !this.byTransform ? await surveyList(controls) : null;
    for (const axis of axes.filter((each) => this.on(each).max > 0)) await this.findThumb(axis);
    await this.findNativeBars();
    const hasHost = await tab.ask('findHost');
    await controls.settle();
    const parts = { controls, list, nativeBars, thumbs, found: controls.reading.state };
    if (earlier) {
      Object.assign(controls.lagMs, earlier.controls.lagMs);
      return { ...earlier, ...parts };
    }
    if (list?.isVirtual) lacks.set('content', 'a virtual list keeps its own sizes');
    await this.attempt('pointer', () => this.tryPointer());
    await this.attempt('keys', () => this.tryKeys(isNative));
    await this.attempt('content', () =>
      this.tryResize('setContentSize', 1.5).catch((error: unknown) => {
        if (!(error instanceof Refused)) throw error;
        return this.tryResize('setContentSize', 0.8);
      }),
    );
    await this.attempt('resize', async () => {
      if (!hasHost)
        throw new Refused(
          controls.chosen.isWindow ? 'it is the window' : 'no box around it sets its size',
        );
      await this.tryResize('setSize', 0.75);
    });
    if (!tab.driver.windowSize()) lacks.set('window', 'its size is not ours to set');
    const canBeMoved = (await tab.ask('shift', 0, -TRIAL_SHIFT)) === null;
    await tab.ask('bringIntoSight');
    return {
      ...parts,
      canBeMoved,
      axes,
      byTransform: this.byTransform,
      apart: scripted ? scripted.apart : controls.chosen.hidden[0],
      isProportional: !this.keepsLength,
      lacks,
    };
  }

  private async attempt(means: Means, trial: () => Promise<void>): Promise<void> {
    if (this.lacks.has(means)) return;
    try {
      await trial();
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      this.lacks.set(means, error.message);
    }
  }

  private on(axis: Axis): { offset: number; max: number; bar: Bar | null } {
    const { state } = this.controls.reading;
    const at = axis === 'vertical' ? 1 : 0;
    return { offset: state.offset[at], max: state.maxOffset[at], bar: state[axis] };
  }

  /** To about that share of the range. */
  private async go(axis: Axis, share: number): Promise<void> {
    const { controls } = this;
    const { offset, max } = this.on(axis);
    if (this.byTransform) return controls.wheel(axis, (share * max - offset) / 120);
    const [x, y] = controls.reading.state.offset;
    const to = Math.round(share * max);
    await (axis === 'vertical' ? controls.scrollTo(x, to) : controls.scrollTo(to, y));
  }

  /** A slide show moves on purpose, and no step's effect could be told from that. */
  private async requireRest(): Promise<void> {
    const { controls } = this;
    const before = controls.reading.state;
    for (const frames of [7, 50, 70]) {
      await controls.tick(frames);
      const { offset, maxOffset } = controls.reading.state;
      // A log that grows may follow its end.
      if (String(maxOffset) !== String(before.maxOffset)) return;
      if (String(offset) !== String(before.offset)) throw new Refused('it scrolls by itself');
    }
  }

  private async findThumb(axis: Axis): Promise<void> {
    const { controls, tab } = this;
    const hasGutter = axis in controls.reading.gutters;
    const look = (orShape: boolean): Promise<string | null> =>
      tab.ask('findThumb', axis, orShape, this.corrections.thumb ?? []);
    // A bar that mounts on a scroll must be there for the first look.
    await this.go(axis, 0.02);
    await this.go(axis, 0);
    await tab.ask('notePlaces');
    await this.go(axis, 0.8);
    let thumb = await look(false);
    if (!thumb && !hasGutter) {
      await controls.settle({ realMs: LONGEST_LAG_MS });
      thumb = await look(false);
      if (thumb) controls.lagMs.scroll = LONGEST_LAG_MS;
      await this.go(axis, 0);
      thumb ??= await look(true);
    }
    if (thumb) this.thumbs.set(axis, thumb);
    await controls.settle();
  }

  private async findNativeBars(): Promise<void> {
    const { controls, tab, nativeBars } = this;
    const axes = this.axes.filter(
      (axis) => axis in controls.reading.gutters && !this.thumbs.has(axis),
    );
    if (axes.length === 0) return;
    const measure = async (how: 'ifBlank' | 'measure'): Promise<[Axis, NativeBar][]> => {
      const bars: [Axis, NativeBar][] = [];
      for (const axis of axes) {
        const bar = await NativeBar[how](controls, axis, (share) => this.go(axis, share));
        if (bar) bars.push([axis, bar]);
      }
      return bars;
    };
    if (controls.chosen.scale.every((each) => each === 1)) {
      const dye = async (how: 'custom' | 'standard' | null): Promise<void> => {
        await tab.ask('dye', how);
        await controls.settle();
      };
      const before = String(controls.reading.state.viewport);
      for (const how of ['custom', 'standard'] as const) {
        await dye(how);
        const bars =
          String(controls.reading.state.viewport) === before ? await measure('measure') : [];
        if (bars.length > 0 && how === 'custom') {
          await dye(null);
          bars.push(...(await measure('ifBlank')));
          await dye(how);
        }
        for (const [axis, bar] of bars) nativeBars.set(axis, bar);
        if (bars.length > 0) return;
      }
      await dye(null);
    }
    this.lacks.set(
      'pointer',
      "the browser's own bar cannot be read: it is scaled, covered, or never at its ends",
    );
  }

  /** A thumb that lets the pointer through is an indicator, unless a drag shows otherwise. */
  private async tryPointer(): Promise<void> {
    const { controls, tab } = this;
    const [axis] = this.thumbs.keys();
    if (!axis && this.nativeBars.size === 0)
      throw new Refused('it has no bar that is whole in sight');
    // After a click on its own bar the browser snaps later, whatever has scrolled the area meanwhile.
    if (!axis && controls.reading.state.snaps) throw new Refused('it snaps');
    if (!axis || !(await tab.ask('isThumbInert', axis))) return;
    await this.go(axis, 0);
    const [x = 0, y = 0, width = 0, height = 0] = this.on(axis).bar?.thumb ?? [];
    const from: Pair = [Math.floor(x + width / 2), Math.floor(y + height / 2)];
    await controls.move(from);
    await controls.button('left', true);
    await controls.move(axis === 'vertical' ? [from[0], from[1] + 20] : [from[0] + 20, from[1]]);
    const hasScrolled = this.on(axis).offset > 0;
    await controls.releaseAll();
    await controls.hover();
    if (!hasScrolled) throw new Refused('its bar only indicates');
  }

  /** The browser gives keys to all that it scrolls. A script has to show that it takes them. */
  private async tryKeys(isNative: boolean): Promise<void> {
    const [axis = 'vertical'] = this.axes;
    await this.go(axis, 0);
    const { offset } = this.on(axis);
    await this.controls.key(axis === 'vertical' ? 'ArrowDown' : 'ArrowRight');
    if (!isNative && this.on(axis).offset === offset) throw new Refused('its script takes no keys');
  }

  /** A page that never changes a size need not watch for it. One that follows in one way must in all. */
  private async tryResize(what: 'setSize' | 'setContentSize', times: number): Promise<void> {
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
      if (!this.thumbs.has(axis) && !this.byTransform) return;
      if (!isFollowed()) {
        await controls.settle({ realMs: LONGEST_LAG_MS });
        if (isFollowed()) controls.lagMs.resize = LONGEST_LAG_MS;
        else if (!(await this.tab.ask('hasHook'))) throw new Refused(NO_HOOK);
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
}
