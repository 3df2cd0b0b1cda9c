import type { Point } from '../../core/shapes.js';
import { quote } from '../base/values/showValue.js';
import type { Value, ValueMap } from '../base/values/Value.js';
import type { Image } from '../images/Image.js';
import { toDecodedImage, toImage } from '../images/toImage.js';
import { isBareInput } from '../scenario/bareInput.js';
import { isReading } from '../scenario/expected.js';
import type { KindTable } from '../scenario/kinds/KindTable.js';
import { DEFAULT_SCREEN } from '../scenario/Scenario.js';
import type { Header } from '../scenario/Scenario.js';
import { Scope } from '../scenario/Scope.js';
import { firstName, splitPath } from '../scenario/splitPath.js';
import type {
  CallStep,
  FrameStep,
  InputStep,
  NewStep,
  PolicyStep,
  Step,
} from '../scenario/Step.js';
import { declare } from '../scenario/StepChecker.js';
import type {
  CallRequest,
  InputRequest,
  NewRequest,
  Reply,
} from '../subjects/protocol/messages.js';
import { checkSaid, SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import type { ScenarioGoldens } from './GoldenStore.js';
import { Ledger } from './Ledger.js';
import { describeThrown, Link, unexpectedError } from './Link.js';
import { matches } from './matches.js';
import { moveTo, playInput } from './playInput.js';
import type { InputPort, Pending } from './playInput.js';
import { resolve, resolveArguments } from './resolve.js';
import type { Rules } from './Rules.js';
import { said } from './sentences.js';
import { StepFailed, Unsupported } from './stops.js';
import { studySubject } from './studySubject.js';
import { turnEventLoop } from './turnEventLoop.js';
import type { StartWatcher } from './Watcher.js';
import { Watchers } from './Watchers.js';

const PIXELS_BETWEEN_TURNS = 2 ** 20;

/** One scenario being played on one subject. Running, replay, recording and fuzzing all go through it. */
export class Session implements InputPort {
  readonly scope: Scope;
  readonly ledger = new Ledger();
  pointer: Point | null = null;
  finger: Point = { x: 0, y: 0 };
  /** Why a frame was left out. Such a scenario can fail, but it cannot pass. */
  omission: string | null = null;
  /** Without goldens, frames are drawn and not compared. */
  goldens: ScenarioGoldens | undefined;
  readonly watchers: Watchers;
  private readonly remembered = new Map<string, Value>();
  private pixelsUntilTurn = 0;

  private constructor(
    readonly link: Link,
    kinds: KindTable,
    starters: ReadonlyMap<string, StartWatcher>,
  ) {
    this.scope = new Scope(kinds);
    this.watchers = new Watchers(starters, { link, kinds, verdicts: this.ledger });
  }

  /** Without `kinds`, the steps are not known yet, and may use any kind that the subject has. */
  static async open(
    subject: Subject,
    header: Header,
    rules: Rules,
    kinds?: readonly string[],
  ): Promise<Session> {
    const link = new Link(subject, await subject.connect());
    const { screen = DEFAULT_SCREEN, needs = [], metrics } = header;
    for (const kind of kinds ?? []) link.requireKind(kind);
    for (const capability of needs) link.require(capability);
    const declared = new Map(Object.entries(link.info.metrics));
    for (const [name, value] of Object.entries(metrics ?? {})) {
      if (!link.has('metrics') && declared.get(name) !== value)
        throw new Unsupported(`needs a ${name} of ${value}`);
    }
    const starters = await studySubject(subject, link, rules, kinds ?? link.info.kinds);
    const reply = await link.attempt({ op: 'reset', screen, ...(metrics && { metrics }) });
    if (reply.threw !== undefined)
      throw new SubjectError(`the adapter failed on "reset": ${describeThrown(reply)}`);
    return new Session(link, rules.catalogue.kinds, starters);
  }

  /** The step must have been checked. Throws `StepFailed`, `Unsupported` or `SubjectError`. */
  play(step: Step): Pending {
    if ('move' in step) return moveTo(this, step.move, step);
    if (isBareInput(step)) return playInput(this, step as InputStep);
    if ('call' in step || 'new' in step) return this.invoke(step);
    if ('expect' in step) return this.expect(step.expect);
    if ('frame' in step) return this.frame(step);
    if ('set' in step) return this.set(step.set);
    if ('remember' in step) return this.remember(step);
    if ('policy' in step) return this.choosePolicy(step);
    return playInput(this, step);
  }

  input(request: InputRequest): Pending {
    const { link } = this;
    switch (request.op) {
      case 'move': {
        // A subject with a wheel and no buttons still has to know where the wheel turns.
        if (!link.has('wheel')) link.require('pointer');
        const { minCoordinate: least = -Infinity } = link.info.metrics;
        if (request.x < least || request.y < least)
          return this.input({
            op: 'move',
            x: Math.max(least, request.x),
            y: Math.max(least, request.y),
          });
        this.pointer = { x: request.x, y: request.y };
        break;
      }
      case 'press':
      case 'release':
        link.require('pointer');
        break;
      case 'wheel':
        link.require('wheel');
        if (!Number.isInteger(request.notches)) link.require('wheel-fractions');
        break;
      case 'key':
        link.require('keys');
        break;
      case 'touch':
        link.require('touch');
        this.finger = { x: request.x, y: request.y };
        break;
      case 'tick':
        break;
    }
    return this.watchers.areWatching() ? this.watchers.send(request) : this.link.tell(request);
  }

  /** A property, or a remembered value. A peek leaves no trace in the subject. */
  async read(path: string, peek = false): Promise<Value> {
    if (this.scope.isValue(path)) return this.remembered.get(path) ?? null;
    const watcher = this.watchers.ownerOf(firstName(path));
    if (watcher) return watcher.read(path);
    const [target, property] = splitPath(path);
    if (property === '') return { ref: path };
    return (await this.link.demand({
      op: 'get',
      target,
      property,
      ...(peek && { peek }),
    })) as Value;
  }

  async capture(peek = false, read = toDecodedImage): Promise<Image> {
    this.link.require('frames');
    if (this.pixelsUntilTurn <= 0) {
      await turnEventLoop();
      this.pixelsUntilTurn = PIXELS_BETWEEN_TURNS;
    }
    const picture = await this.link.demand({ op: 'frame', ...(peek && { peek }) });
    const image = checkSaid('frame', () => read(picture));
    this.pixelsUntilTurn -= image.width * image.height;
    return image;
  }

  /** Makes the call, and gives whatever came of it. */
  async attempt(step: NewStep | CallStep): Promise<Reply> {
    const args = step.args?.some(isReading)
      ? await resolveArguments(this, step)
      : (step.args ?? []);
    const request = this.requestFor(step, args);
    this.watchers.admit(request);
    const reply = await this.link.attempt(request);
    if (reply.threw !== undefined)
      return this.watchers.afterError(request, reply) && step.throws === undefined ? {} : reply;
    declare(step, this.scope);
    if (step.as !== undefined && this.scope.isValue(step.as))
      this.remembered.set(step.as, (reply.value ?? null) as Value);
    if (this.watchers.areWatching())
      await this.watchers.after(this.watchers.retold(request, reply));
    return reply;
  }

  private requestFor(step: NewStep | CallStep, args: readonly Value[]): NewRequest | CallRequest {
    if ('new' in step) {
      this.link.requireKind(step.new);
      const as = step.as ?? this.watchers.spareName(step.new);
      return {
        op: 'new',
        kind: step.new,
        args,
        ...(as && { as }),
        ...(step.in && { in: step.in }),
      };
    }
    const [target, method] = splitPath(step.call);
    // A plain value is remembered here; only an object is the subject's to name.
    const as =
      step.as !== undefined && this.scope.methodAt(step.call).returns?.kind ? step.as : undefined;
    const wait = step.wait === false && ({ wait: false } as const);
    return { op: 'call', target, method, args, ...(as && { as }), ...wait };
  }

  private async invoke(step: NewStep | CallStep): Promise<void> {
    const reply = await this.attempt(step);
    const callee = 'new' in step ? `new ${step.new}` : step.call;
    if (step.throws !== undefined) {
      const { saying = '' } = step;
      if (reply.threw === step.throws && (reply.message ?? '').includes(saying)) return;
      if (reply.threw === step.throws) {
        throw new StepFailed(said('wrong-error-message', { error: step.throws }), {
          expected: saying,
          actual: reply.message ?? null,
        });
      }
      const error = reply.threw === undefined ? undefined : describeThrown(reply);
      throw new StepFailed(said('wrong-error', { callee, due: step.throws, error }), {
        expected: step.throws,
        actual: reply.threw ?? null,
      });
    }
    if (reply.threw !== undefined) throw unexpectedError(reply);
    if ('call' in step && step.returns !== undefined) {
      const type = this.scope.methodAt(step.call).returns;
      if (type && reply.value === undefined)
        throw new SubjectError(
          `bad reply to "call": ${step.call} returns a value, and "value" is missing`,
        );
      const expected = await resolve(this, step.returns, type);
      const actual = (reply.value ?? null) as Value;
      if (!matches(expected, actual, type))
        throw new StepFailed(said('wrong-return', { callee }), { expected, actual });
    }
  }

  private async expect(expectations: ValueMap): Promise<void> {
    const failure = await this.firstUnmet(expectations);
    if (failure) throw failure;
  }

  private async firstUnmet(expectations: ValueMap): Promise<StepFailed | null> {
    for (const [path, written] of Object.entries(expectations)) {
      const type = this.scope.typeOf(path);
      const actual = await this.read(path);
      const expected = typeof written === 'object' ? await resolve(this, written, type) : written;
      if (!matches(expected, actual, type))
        return new StepFailed(said('wrong-value', { path }), { path, expected, actual });
    }
    return null;
  }

  private async choosePolicy({ policy, cases }: PolicyStep): Promise<void> {
    const unmet: string[] = [];
    for (const [label, expectations] of Object.entries(cases)) {
      const failure = await this.firstUnmet(expectations);
      if (!failure) {
        this.ledger.policies[policy] = label;
        return;
      }
      const { path, expected, actual } = failure.finding;
      unmet.push(`"${label}" needs ${path} to be ${quote(expected)}, not ${quote(actual)}`);
    }
    throw new StepFailed(said('no-policy-holds', { unmet: unmet.join('; ') }));
  }

  private async frame(step: FrameStep): Promise<void> {
    try {
      const image = await this.capture(false, this.goldens ? toImage : toDecodedImage);
      const finding = checkSaid('frame', () => this.goldens?.check(step, image));
      if (finding) this.ledger.report(finding);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.omission ??= error.message;
    }
  }

  private async set(variables: Readonly<Record<string, number>>): Promise<void> {
    for (const [name, value] of Object.entries(variables))
      await this.link.demand({ op: 'set', name, value });
  }

  private async remember(step: Extract<Step, { remember: unknown }>): Promise<void> {
    for (const [name, path] of Object.entries(step.remember))
      this.remembered.set(name, await this.read(path));
    declare(step, this.scope);
  }
}
