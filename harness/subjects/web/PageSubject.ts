import type { Value } from '../../base/values/Value.js';

import { Refused } from '../../browser/Tab.js';
import type { CallRequest, NewRequest, Reply, Request, SubjectInfo } from '../protocol/messages.js';
import type { Subject } from '../Subject.js';
import type { AreaSubject } from './AreaSubject.js';
import { Controls } from './Controls.js';
import { actOnPage, isWheelAct, wheelAct } from './personActs.js';

/**
 * A whole page as a person works it: the kind `page`. A scenario that makes none gets the one area that
 * this was opened for, with the page's clock stopped. After `new page`, that area is watched by the real clock.
 */
export class PageSubject implements Subject {
  readonly label: string;
  /** The scenario's name for the page, once it has made one. */
  private name: string | undefined;
  private isWatching = false;

  constructor(readonly area: AreaSubject) {
    this.label = area.label;
  }

  async connect(): Promise<SubjectInfo> {
    const info = await this.area.connect();
    return { ...info, kinds: [...info.kinds, 'page'] };
  }

  async send(request: Request): Promise<Reply> {
    try {
      return await this.play(request);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      return { unsupported: error.message };
    }
  }

  takeStderr(): string {
    return '';
  }

  close(): Promise<void> {
    return this.area.close();
  }

  private async play(request: Request): Promise<Reply> {
    const { area, name } = this;
    if (request.op === 'reset') [this.name, this.isWatching] = [undefined, false];
    if (request.op === 'new' && request.kind === 'page') return this.open(request);
    if (name === undefined || request.op === 'reset') return area.send(request);
    if (request.op === 'call' && request.target === name) return this.act(request);
    if (request.op === 'get' && request.target === name)
      return { value: await this.read(request.property) };
    if (request.op === 'new' && !this.isWatching) {
      await area.enter({ isReal: true });
      this.isWatching = true;
    }
    if (request.op === 'call') this.requireAct(request.method);
    if (this.isWatching) return area.send(request);
    if (request.op === 'tick' || request.op === 'frame')
      return {
        value: await actOnPage(area.tab, request.op, request.op === 'tick' ? [request.frames] : []),
      };
    throw new Refused(
      `"${request.op}" needs a view or a list; the page has methods for its own input`,
    );
  }

  /** A page that is someone else's cannot be loaded again, and is taken as it is. */
  private async open({ as = '', args }: NewRequest): Promise<Reply> {
    const { area } = this;
    const { tab } = area;
    if (this.name !== undefined) throw new Refused('a scenario has one page');
    await area.leave();
    if (args.length > 0) await actOnPage(tab, 'resizeWindow', args);
    await tab.navigate?.('afresh');
    this.name = as;
    return {};
  }

  /** A new size for the box around a widget counts as an act, and so does what the page's own hooks allow. */
  private requireAct(method: string): void {
    if (method === 'setContentSize' && !this.area.survey.hasHook)
      throw new Refused('no person can change its content, and the page has no hook');
    if (method !== 'setContentSize' && method !== 'setSize')
      throw new Refused(`no person can call ${method}`);
  }

  private async act({ method, args }: CallRequest): Promise<Reply> {
    const { area, isWatching } = this;
    const { window } = area;
    const [selector, ...rest] = args;
    const isOnArea = isWatching && selector === area.candidate.selector;
    const asCall = (name: string, numbers: readonly number[]): Promise<Reply> =>
      area
        .send({ op: 'call', target: '', method: name, args: numbers })
        .then((reply) => ({ ...reply, ...('value' in reply && { value: numbers }) }));
    if (isOnArea && isWheelAct(method))
      return area.actAs('scrollTo', () =>
        wheelAct(area.survey.controls, area.survey.gains, method, rest),
      );
    if (isOnArea && method === 'scrollAround') return asCall('translate', rest.map(Number));
    if (isWatching && window && method === 'resizeWindow')
      return asCall('scaleWindow', [Number(args[0]) / window[0], Number(args[1]) / window[1]]);
    if (isWatching) await area.leave();
    const value = await this.actElsewhere(method, args);
    if (isWatching) await area.enter({ isReal: true, isInPlace: true });
    return { value };
  }

  private async actElsewhere(method: string, args: readonly Value[]): Promise<unknown> {
    const { tab } = this.area;
    if (!isWheelAct(method) && method !== 'offsetOf') return actOnPage(tab, method, args);
    const controls = await Controls.of(tab, args[0] as string, { isReal: true, isInPlace: true });
    try {
      if (method === 'offsetOf') return controls.reading.state.offset;
      await wheelAct(controls, new Map(), method, args.slice(1));
      return undefined;
    } finally {
      await tab.ask('leave', true);
    }
  }

  private async read(property: string): Promise<unknown> {
    const { tab } = this.area;
    if (property !== 'path') throw new Refused(`a page has no ${property}`);
    return tab.guard(tab.driver.evaluate('location.pathname + location.search + location.hash'));
  }
}
