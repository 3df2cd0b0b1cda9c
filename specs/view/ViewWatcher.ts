import { ToolkitError } from '../../core/errors.js';
import type { Button } from '../../core/screen/Gesture.js';
import type { Dimension, Point } from '../../core/shapes.js';
import type { ViewState } from '../../core/view/View.js';
import { Problem } from '../../harness/base/errors/Problem.js';
import type { Value } from '../../harness/base/values/Value.js';
import { NO_OBJECTS, parseAs } from '../../harness/base/values/ValueType.js';
import type { Link } from '../../harness/play/Link.js';
import { StepFailed, Unsupported } from '../../harness/play/stops.js';
import type { Watcher, WatchPort } from '../../harness/play/Watcher.js';
import type { Capability } from '../../harness/scenario/capabilities.js';
import { followPath, typedObject } from '../../harness/scenario/kinds/followPath.js';
import type {
  CallRequest,
  InputRequest,
  NewRequest,
} from '../../harness/subjects/protocol/messages.js';
import { checkSaid } from '../../harness/subjects/Subject.js';
import type { Hold, Moment, ViewLaw, WheelRun } from './ViewLaw.js';
import { FIELD_OF_CAPABILITY, viewState } from './viewState.js';

const CAPABILITY_OF_PROPERTY = new Map<string, Capability>([
  ['horizontal', 'horizontal'],
  ['vertical', 'vertical'],
  ...Object.entries(FIELD_OF_CAPABILITY).map(([capability, field]) => [field, capability] as const),
]);

interface Watched {
  size: Dimension;
  /** A size, or the ratio of its height to the viewport's width. */
  content: Dimension | number;
  bareViewport: Dimension | null;
  state: ViewState | null;
  hold: Hold | null;
  wheelRun: WheelRun | null;
  readonly outer: string | undefined;
}

function nextWheelRun(
  run: WheelRun | null,
  action: Moment['action'],
  before: ViewState,
): WheelRun | null {
  if (action.op !== 'wheel' || action.shift) return null;
  if (!run || run.notches * action.notches <= 0)
    return { notches: action.notches, turns: 1, state: before };
  return { ...run, notches: run.notches + action.notches, turns: run.turns + 1 };
}

/** Reads every view after every request, and holds it to the laws. Each law is reported once. */
export class ViewWatcher implements Watcher {
  private readonly watched = new Map<string, Watched>();
  private readonly buttons = new Set<Button>();
  private readonly broken = new Set<string>();
  private pointer: Point | null = null;

  private readonly link: Link;

  constructor(
    private readonly port: WatchPort,
    private readonly laws: readonly ViewLaw[],
  ) {
    this.link = port.link;
  }

  has(name: string): boolean {
    return this.watched.has(name);
  }

  /** Works out a property from the state that the subject last gave. */
  read(path: string): Value {
    const [name = '', property = ''] = path.split('.');
    const needed = CAPABILITY_OF_PROPERTY.get(property);
    if (needed) this.link.require(needed);
    const state = this.watched.get(name)?.state;
    try {
      const { value, type } = followPath(
        typedObject({ getState: () => state }, 'view'),
        path,
        this.port.kinds,
      );
      return type.encode(value, { ...NO_OBJECTS, nameOf: () => null });
    } catch (error) {
      if (!(error instanceof ToolkitError)) throw error;
      throw new StepFailed({
        message: `${path} cannot be read: ${error.message.replace(/null$/, 'not shown')}`,
        path,
      });
    }
  }

  /** Refuses what the subject has not declared that it can do. */
  admit(request: NewRequest | CallRequest): void {
    const method = this.methodOf(request);
    if (method === null) return;
    const { link } = this;
    if (request.op === 'new' && request.in !== undefined) link.require('nesting');
    if (method === 'setContentAspect') link.require('reflow');
    else if (!request.args.every(Number.isInteger)) link.require('fractional-sizes');
    const { maxContent = Infinity } = link.info.metrics;
    if (method !== 'scrollTo' && request.args.some((length) => Number(length) > maxContent)) {
      throw new Unsupported(`needs content longer than its maxContent of ${maxContent}`);
    }
  }

  after(request: NewRequest | CallRequest | InputRequest): Promise<void> {
    return request.op === 'new' || request.op === 'call'
      ? this.afterCall(request)
      : this.afterInput(request);
  }

  private async afterCall(request: NewRequest | CallRequest): Promise<void> {
    const [first = 0, second = 0, third = 0, fourth = 0] =
      this.methodOf(request) === null ? [] : request.args.map(Number);
    const size = { width: first, height: second };
    if (request.op === 'new' && request.kind === 'view') {
      const content = { width: third, height: fourth };
      this.watched.set(request.as ?? '', {
        size,
        content,
        bareViewport: null,
        state: null,
        hold: null,
        wheelRun: null,
        outer: request.in,
      });
    } else if (request.op === 'call') {
      const view = this.watched.get(request.target);
      if (view && request.method === 'setSize') Object.assign(view, { size, bareViewport: null });
      if (view && request.method === 'setContentSize') view.content = size;
      if (view && request.method === 'setContentAspect') view.content = first;
    }
    await this.observe(request);
  }

  private async afterInput(request: InputRequest): Promise<void> {
    if (request.op === 'move') this.pointer = { x: request.x, y: request.y };
    if (request.op === 'press') this.buttons.add(request.button);
    await this.observe(request);
    if (request.op === 'release') this.buttons.delete(request.button);
  }

  private methodOf(request: NewRequest | CallRequest): string | null {
    if (request.op === 'new') return request.kind === 'view' ? 'new' : null;
    return this.watched.has(request.target) ? request.method : null;
  }

  private async observe(action: Moment['action']): Promise<void> {
    const readings: { name: string; view: Watched; state: ViewState; before: ViewState }[] = [];
    for (const [name, view] of this.watched) {
      const state = await this.fetchState(name);
      readings.push({ name, view, state, before: view.state ?? state });
    }
    for (const { name, view, state, before } of readings) {
      const { width } = state.viewport;
      view.hold = this.nextHold(view.hold, action, before);
      view.wheelRun = nextWheelRun(view.wheelRun, action, before);
      const moment: Moment = {
        action,
        method: action.op === 'call' && action.target === name ? action.method : null,
        state,
        before,
        size: view.size,
        content:
          typeof view.content === 'number'
            ? (state.contentSize ?? { width, height: width * view.content })
            : view.content,
        reflows: typeof view.content === 'number',
        bareViewport: view.bareViewport,
        pointer: this.pointer,
        anyButtonHeld: this.buttons.size > 0,
        hold: view.hold,
        wheelRun: view.wheelRun,
        inner: (readings.length === 2 && readings.find((each) => each.view.outer === name)) || null,
        isAlone: this.watched.size === 1,
        metrics: this.link.info.metrics,
        has: (capability) => this.link.has(capability),
      };
      view.state = state;
      if (!state.horizontal && !state.vertical) view.bareViewport = state.viewport;
      this.check(name, moment);
    }
  }

  private check(name: string, moment: Moment): void {
    for (const law of this.laws) {
      const violation = this.broken.has(law.clause) ? null : law.check(moment);
      if (violation === null) continue;
      this.broken.add(law.clause);
      const actual = viewState.encode(moment.state, NO_OBJECTS);
      this.port.report({
        kind: 'law',
        clause: law.clause,
        message: `${name}: ${violation}`,
        actual,
      });
    }
  }

  private nextHold(hold: Hold | null, action: Moment['action'], before: ViewState): Hold | null {
    const { pointer } = this;
    if (!pointer) return null;
    if (action.op === 'press') {
      return action.button === 'left' && this.buttons.size === 1 && !hold
        ? { at: pointer, state: before, reach: 0 }
        : null;
    }
    if (!hold || (action.op !== 'move' && action.op !== 'tick')) return null;
    return {
      ...hold,
      reach: Math.max(hold.reach, Math.abs(pointer.x - hold.at.x), Math.abs(pointer.y - hold.at.y)),
    };
  }

  private async fetchState(name: string): Promise<ViewState> {
    const value = await this.link.demand({ op: 'get', target: name, property: 'state' });
    return checkSaid(`get ${name}.state`, () => {
      const state = parseAs(viewState, value);
      for (const [capability, field] of Object.entries(FIELD_OF_CAPABILITY)) {
        if (this.link.has(capability) && state[field] === undefined) {
          throw new Problem(
            `"${field}" is missing, which the capability "${capability}" promises.`,
          );
        }
      }
      return state;
    });
  }
}
