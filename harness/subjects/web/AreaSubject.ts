import type { Value } from '../../base/values/Value.js';
import type { Pair } from '../../browser/geometry.js';
import { REPEAT_MS } from '../../browser/ThumbReader.js';
import { PROTOCOL_VERSION } from '../protocol/messages.js';
import type { CallRequest, Reply, Request, SubjectInfo } from '../protocol/messages.js';
import type { Subject } from '../Subject.js';
import type { Candidate, Mark, Means, State } from '../../browser/Agent.js';
import { heed } from './Controls.js';
import { isAsFound } from './isAsFound.js';
import { hasGrownUnderReader, hasResized, leftToListLaws } from './ownChanges.js';
import { surveyArea } from './surveyArea.js';
import type { Corrections, Survey } from './surveyArea.js';
import { Refused } from '../../browser/Tab.js';
import type { Tab } from '../../browser/Tab.js';
import { wheelToEnd } from './wheelToEnd.js';

/** The browser may count from a little before we do. */
const SAFE_PRESS_MS = REPEAT_MS - 20;
const TICKS_TO_FORGET = 20;
const MEANS_OF_METHOD: Readonly<Record<string, Means>> = {
  setSize: 'resize',
  setContentSize: 'content',
  scaleWindow: 'window',
};

/** One scrolling area of a web page, as a `view`, and perhaps a `list`, that is played as it is found. */
export class AreaSubject implements Subject {
  readonly label: string;
  /** More real time to wait after each step, from the next scenario on. */
  patienceMs = 0;
  /** Load the page again before the next scenario, if that can be done: a list remembers what it has measured. */
  wantsReload = false;
  /** Why this scenario can no longer be judged. */
  private spoilt: string | null = null;
  private wasPressed = false;
  private repeatsFrom = Infinity;
  private hasOwnSize = false;
  private isList = false;
  private readonly window: Pair | null;

  private constructor(
    readonly tab: Tab,
    readonly candidate: Candidate,
    private readonly corrections: Corrections,
    public survey: Survey,
  ) {
    this.label = `${tab.address} ${candidate.selector}`;
    this.window = tab.driver.windowSize();
  }

  /** `null` for a candidate that does not scroll. Throws `Refused` for one that cannot be read. */
  static async open(
    tab: Tab,
    candidate: Candidate,
    corrections: Corrections,
  ): Promise<AreaSubject | null> {
    let survey: Survey | null = null;
    try {
      survey = await surveyArea(tab, candidate, corrections);
      return survey && new AreaSubject(tab, candidate, corrections, survey);
    } finally {
      if (!survey) await tab.ask('leave');
    }
  }

  async connect(): Promise<SubjectInfo> {
    const { axes, byTransform, lacks, thumbs, nativeBars, isProportional, list } = this.survey;
    const hasPointer = !lacks.has('pointer');
    const offers = {
      wheel: !lacks.has('wheel'),
      'wheel-fractions': !lacks.has('wheel') && !byTransform,
      keys: !lacks.has('keys'),
      pointer: hasPointer,
      // The browser's own repeat goes by a clock that ticks cannot move.
      hold: hasPointer && thumbs.size > 0 && nativeBars.size === 0,
      // How long the browser makes its own thumb is not the page's doing. Firefox goes by the length of a page.
      proportional: isProportional && nativeBars.size === 0,
      'wheel-only': byTransform,
      moving: this.survey.canBeMoved,
      virtual: list?.isVirtual,
      pinned: list?.hasHeaders,
    };
    return {
      protocol: PROTOCOL_VERSION,
      name: this.label,
      version: `in ${this.tab.driver.browser}`,
      kinds: list ? ['view', 'list'] : ['view'],
      capabilities: [
        'as-found',
        'clamping',
        'fractional-sizes',
        'frames',
        ...axes,
        ...Object.entries(offers).flatMap(([name, isOffered]) => (isOffered ? [name] : [])),
      ],
      metrics: { unit: 'pixel', tolerance: 1 },
    };
  }

  async send(request: Request): Promise<Reply> {
    try {
      if (request.op === 'reset') {
        // A picture may have been taken as a press repeated, and a second play must not lean on the first.
        if (this.spoilt || this.patienceMs > 0)
          for (const bar of this.survey.nativeBars.values()) bar.forget();
        this.spoilt = null;
      }
      heed(this.spoilt);
      const value = await this.play(request);
      const error = this.survey.controls.takeError();
      return error && request.op !== 'reset'
        ? { threw: error.name, message: error.message }
        : { value };
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      // A call may have been half done.
      if (request.op === 'call') this.spoilt = error.message;
      return { unsupported: error.message };
    }
  }

  takeStderr(): string {
    return '';
  }

  /** Leaves the page as it was. */
  async close(): Promise<void> {
    await this.tidy().catch((error: unknown) => {
      if (!(error instanceof Refused)) throw error;
    });
    await this.tab.ask('leave');
  }

  /** A PNG of the area and a little around it, or of the whole window, with those parts outlined. */
  async picture(marks: readonly Mark[], isWhole = false): Promise<Uint8Array> {
    const { tab, survey } = this;
    const box = await tab.ask('pose', marks);
    const part = isWhole ? undefined : { box, scrolled: survey.controls.reading.windowScroll };
    const png = await tab.guard(tab.driver.screenshot(part));
    await tab.ask('pose', null);
    await survey.controls.settle({ realMs: 0, quiet: 1, timerMs: 0, isHeld: true });
    return png;
  }

  private async state(): Promise<object> {
    const { state, list, restless } = this.survey.controls.reading;
    if (this.isList) return { ...state, ...list, restless };
    const bars: Partial<Record<'vertical' | 'horizontal', State['vertical']>> = {};
    for (const [axis, bar] of this.survey.nativeBars) bars[axis] = await bar.read();
    return { ...state, ...bars };
  }

  private async play(request: Request): Promise<unknown> {
    const { controls } = this.survey;
    const before = controls.reading.state;
    switch (request.op) {
      case 'reset':
        return this.reset();
      case 'new':
        if (request.args.length > 0 || request.in !== undefined)
          throw new Refused('a page is judged as it is found');
        if (request.kind !== 'list') return undefined;
        await this.tab.ask('watchRows', (this.isList = true));
        return controls.settle();
      case 'get':
        return this.state();
      case 'frame':
        return this.picture([], true);
      case 'call':
        await this.call(request);
        if (request.method !== 'scrollTo') return undefined;
        break;
      case 'move':
        await controls.move([request.x, request.y]);
        break;
      case 'press':
      case 'release':
        await this.button(request, before);
        break;
      case 'wheel':
        await controls.wheel(request.shift ? 'horizontal' : 'vertical', request.notches);
        break;
      case 'key':
        if (!/^(Arrow|Page|Home$|End$)/.test(request.key))
          throw new Refused('on a page, only scrolling keys are pressed');
        await controls.key(request.key);
        break;
      case 'tick':
        await controls.tick(request.frames);
        break;
      default:
        throw new Refused(`it has no op "${request.op}"`);
    }
    const isWaiting = request.op === 'tick' && !controls.isHeld();
    const { state } = controls.reading;
    if (!this.isList && this.survey.list?.isVirtual)
      this.spoilt ??= leftToListLaws(request, controls.reading);
    if (
      !this.isList &&
      hasResized(before, state) &&
      !(isWaiting && hasGrownUnderReader(before, state))
    )
      this.spoilt = 'the page changed its own sizes meanwhile';
    if ((request.op === 'release' ? controls.buttonAt : performance.now()) > this.repeatsFrom)
      this.spoilt = "a press on the browser's own bar lasted long enough to repeat";
    if (request.op === 'release') this.repeatsFrom = Infinity;
    heed(this.spoilt);
    return undefined;
  }

  private async button(
    { op, button }: Extract<Request, { op: 'press' | 'release' }>,
    before: State,
  ): Promise<void> {
    const { controls, nativeBars } = this.survey;
    await controls.button(button, op === 'press');
    this.wasPressed = true;
    // A press on the thumb scrolls nothing, and never repeats.
    const hasScrolled = String(controls.reading.state.offset) !== String(before.offset);
    if (op === 'press' && hasScrolled && nativeBars.size > 0)
      this.repeatsFrom = controls.buttonAt + SAFE_PRESS_MS;
  }

  private async call({ method, args }: CallRequest): Promise<void> {
    const { controls, lacks, byTransform } = this.survey;
    const [a = 0, b = 0] = args.map((each: Value) => Number(each));
    const means = MEANS_OF_METHOD[method];
    heed(means && lacks.has(means) ? `${means}: ${lacks.get(means)}` : null);
    if (method === 'scrollTo' && !byTransform) return controls.scrollTo(a, b);
    if (method === 'setSize' || method === 'setContentSize') {
      this.hasOwnSize ||= method === 'setSize';
      return controls.resize(method, a, b);
    }
    if (method === 'translate') {
      const [across, down] = controls.chosen.scale;
      heed(await this.tab.ask('shift', a * across, b * down));
      return controls.settle();
    }
    if (method !== 'scaleWindow' || !this.window) throw new Refused(`a page offers no ${method}`);
    if (this.hasOwnSize)
      throw new Refused('an area that has been given a size no longer follows the window');
    await this.tab.guard(
      this.tab.driver.resizeWindow([
        Math.round(this.window[0] * a),
        Math.round(this.window[1] * b),
      ]),
    );
    await controls.settleResize();
    await this.tab.ask('bringIntoSight');
    await controls.settle();
  }

  private async tidy(): Promise<void> {
    const { controls, axes, byTransform } = this.survey;
    const { driver } = this.tab;
    this.repeatsFrom = Infinity;
    this.hasOwnSize = false;
    if (this.isList) await this.tab.ask('watchRows', (this.isList = false));
    controls.patienceMs = 0;
    await controls.releaseAll();
    // A bar may ignore the pointer for a while after some input, and the page's timers wait for ticks.
    if (this.survey.thumbs.size > 0) await controls.tick(TICKS_TO_FORGET);
    if (this.window && String(driver.windowSize()) !== String(this.window)) {
      await this.tab.guard(driver.resizeWindow(this.window));
      await controls.settleResize();
    }
    await controls.putBack();
    if (!byTransform) return;
    await controls.hover();
    for (const axis of axes) await wheelToEnd(controls, axis, -1);
  }

  private async reset(): Promise<void> {
    const isSound = await this.tidy().then(
      () => isAsFound(this.survey, this.wasPressed),
      (error: unknown) => {
        if (error instanceof Refused) return false;
        throw error;
      },
    );
    const isWanted = this.wantsReload && this.tab.reload !== undefined;
    this.wantsReload = false;
    if (!isSound || isWanted) {
      if (!this.tab.reload) throw new Refused('an earlier scenario has left its mark on the area');
      await this.tab.reload();
      this.survey =
        (await surveyArea(this.tab, this.candidate, this.corrections, this.survey)) ?? this.survey;
      await this.tidy();
    }
    this.wasPressed = false;
    this.survey.controls.patienceMs = this.patienceMs;
  }
}
