import type { Value } from '../../base/values/Value.js';
import type { Pair } from '../../browser/geometry.js';
import { REPEAT_MS } from '../../browser/ThumbReader.js';

import type { CallRequest, Reply, Request, SubjectInfo } from '../protocol/messages.js';
import type { Subject } from '../Subject.js';
import type { Candidate, Mark, Means, State, VisitOptions } from '../../browser/Agent.js';
import { heed } from './Controls.js';
import { pressKey, scrollOnTo, turnWheel } from './gestures.js';
import { handshakeOf } from './handshakeOf.js';
import { isAsFound } from './isAsFound.js';
import { hasGrownUnderReader, hasResized, leftToListLaws } from './ownChanges.js';
import { resumeSurvey } from './resumeSurvey.js';
import type { Survey, SurveyOptions } from './Survey.js';
import { surveyArea } from './surveyArea.js';
import type { Neighbours } from './surveyArea.js';
import { ignoreRefusal, Refused } from '../../browser/Tab.js';
import type { Tab } from '../../browser/Tab.js';
import { wheelToEnd } from './wheelTo.js';

/** The browser may count from a little before we do. */
const SAFE_PRESS_MS = REPEAT_MS - 20;
const TICKS_TO_FORGET = 20;
export const MEANS_OF_METHOD: Readonly<Record<string, Means>> = {
  setSize: 'resize',
  setContentSize: 'content',
  scaleWindow: 'window',
};

/** One scrolling area of a web page, as a `view`, and perhaps a `list`, that is played as it is found. */
export class AreaSubject implements Subject {
  readonly label: string;

  /** Load the page again before the next scenario, if that can be done: a list remembers what it has measured. */
  wantsReload = false;
  /** Why this scenario can no longer be judged. */
  private spoilt: string | null = null;
  private wasPressed = false;
  private repeatsFrom = Infinity;
  private hasOwnSize = false;
  /** The window has changed under a bar that the page does not keep up with sizes. */
  private hasStaleBars = false;
  private isList = false;
  /** As it was when the area was found. */
  readonly window: Pair | null;

  private constructor(
    readonly tab: Tab,
    readonly candidate: Candidate,

    public survey: Survey,
  ) {
    this.label = `${tab.address} ${candidate.selector}`;
    this.window = tab.driver.windowSize();
  }

  /** `null` for a candidate that is no area. Throws `Refused` for one that cannot be read. */
  static async open(
    tab: Tab,
    candidate: Candidate,
    options: SurveyOptions,
    neighbours: Neighbours,
  ): Promise<AreaSubject | null> {
    let survey: Survey | null = null;
    try {
      survey = await surveyArea(tab, candidate, options, neighbours);
      return survey && new AreaSubject(tab, candidate, survey);
    } finally {
      if (!survey) await tab.ask('leave');
    }
  }

  async connect(): Promise<SubjectInfo> {
    return handshakeOf(this.label, this.survey);
  }

  send(request: Request): Promise<Reply> {
    return this.answer(request, () => this.play(request));
  }

  /** Does what stands for a call of the view's, such as a turn of the wheel for `scrollTo`. That gives the call's arguments. */
  actAs(method: string, act: () => Promise<readonly number[]>): Promise<Reply> {
    const call = { op: 'call', target: '', method, args: [] } as const;
    return this.answer(call, async () => {
      const before = this.survey.controls.reading.state;
      const args = await act();
      if (method === 'scrollTo') this.noteOutcome({ ...call, args }, before);
      return args;
    });
  }

  /** Leaves the page alone until `enter`, where it is and with nothing held. */
  async leave(): Promise<void> {
    await this.survey.controls.releaseAll().catch(ignoreRefusal);
    await this.tab.ask('leave', this.survey.controls.isReal && this.tab.navigate !== undefined);
  }

  /** Takes the area up again, once the page has filled it. Nothing is tried on it first. */
  async enter(options: Pick<VisitOptions, 'isReal' | 'isInPlace'> = {}): Promise<void> {
    this.survey = await resumeSurvey(this.tab, this.candidate, this.survey, options);
    if (this.isList) await this.tab.ask('watchRows', true);
  }

  private async answer(request: Request, work: () => Promise<unknown>): Promise<Reply> {
    try {
      if (request.op === 'reset') {
        // A picture may have been taken as a press repeated.
        if (this.spoilt) for (const bar of this.survey.nativeBars.values()) bar.forget();
        this.spoilt = null;
      }
      heed(this.spoilt);
      const value = await work();
      const error = this.survey.controls.takeError();
      // What a page throws on its own account says nothing of its scrolling.
      const isOurDoing = request.op === 'call' && request.method in MEANS_OF_METHOD;
      return error && request.op !== 'reset' && (error.isReaction || isOurDoing)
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
    await this.stopClock()
      .then(() => this.tidy())
      .catch(ignoreRefusal);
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
    if (this.hasStaleBars) return { ...state, vertical: null, horizontal: null };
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
        await turnWheel(this.survey, request.shift ? 'horizontal' : 'vertical', request.notches);
        break;
      case 'key':
        await pressKey(controls, request.key);
        break;
      case 'tick':
        await controls.tick(request.frames);
        break;
      default:
        throw new Refused(`it has no op "${request.op}"`);
    }
    this.noteOutcome(request, before);
    return undefined;
  }

  /** Gives up on a scenario in which the page has done something that the laws cannot tell from a fault. */
  private noteOutcome(request: Request, before: State): void {
    const { controls, followsPage, thumbs, nativeBars } = this.survey;
    const isWaiting = request.op === 'tick' && !controls.isHeld();
    const { state } = controls.reading;
    if (!this.isList && this.survey.list?.isVirtual)
      this.spoilt ??= leftToListLaws(request, controls.reading);
    // Only a bar is judged against what went before the step.
    const hasBar = thumbs.size + nativeBars.size > 0;
    if (
      !this.isList &&
      hasBar &&
      hasResized(request, before, state) &&
      !(isWaiting && hasGrownUnderReader(before, state))
    )
      this.spoilt = 'the page changed its own sizes meanwhile';
    if ((request.op === 'release' ? controls.buttonAt : performance.now()) > this.repeatsFrom)
      this.spoilt = "a press on the browser's own bar lasted long enough to repeat";
    if (request.op === 'release') this.repeatsFrom = Infinity;
    if (followsPage && state.pushed)
      this.spoilt = 'the page around it scrolled, and it follows the page';
    heed(this.spoilt);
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
    const { controls, lacks, byTransform, thumbs, hasHook } = this.survey;
    const [a = 0, b = 0] = args.map((each: Value) => Number(each));
    const means = MEANS_OF_METHOD[method];
    heed(means && lacks.has(means) ? `${means}: ${lacks.get(means)}` : null);
    if (method === 'scrollTo' && !byTransform)
      return this.isList ? controls.scrollTo(a, b) : scrollOnTo(controls, [a, b]);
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
    this.hasStaleBars = thumbs.size > 0 && !hasHook && lacks.has('resize');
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
    this.hasOwnSize = this.hasStaleBars = false;
    if (this.isList) await this.tab.ask('watchRows', (this.isList = false));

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
    for (const axis of axes)
      if (controls.on(axis).offset !== 0) await wheelToEnd(controls, axis, -1);
  }

  private async reset(): Promise<void> {
    const isSound = await this.stopClock()
      .then(() => this.tidy())
      .then(
        () => isAsFound(this.survey, this.wasPressed),
        (error: unknown) => {
          if (error instanceof Refused) return false;
          throw error;
        },
      );
    const isWanted = this.wantsReload && this.tab.navigate !== undefined;
    this.wantsReload = false;
    if (!isSound || isWanted) {
      if (!this.tab.navigate)
        throw new Refused('an earlier scenario has left its mark on the area');
      await this.tab.navigate('afresh');
      await this.enter();
      await this.tidy();
    }
    this.wasPressed = false;
  }

  /** After a scenario that was played by the real clock. */
  private async stopClock(): Promise<void> {
    if (!this.survey.controls.isReal) return;
    await this.leave();
    await this.enter();
  }
}
