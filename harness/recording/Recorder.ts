import type { Button } from '../../core/screen/Gesture.js';
import { InputError } from '../base/errors/InputError.js';
import { Problem } from '../base/errors/Problem.js';
import { showValue } from '../base/values/showValue.js';
import { isList } from '../base/values/Value.js';
import type { Value, ValueMap } from '../base/values/Value.js';
import type { Leniency } from '../images/goldens/compareImages.js';
import type { Rules } from '../play/Rules.js';
import { StepFailed, Unsupported } from '../play/stops.js';
import type { Header, ScenarioData } from '../scenario/Scenario.js';
import type { Aim, Pair, Step, Target } from '../scenario/Step.js';
import { writeScenario } from '../scenario/writeScenario.js';
import { SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import { Transcriber } from './Transcriber.js';

export interface RecorderOptions {
  /**
   * How far a thumb's drag takes a value depends on a toolkit's metrics. With this, the numbers
   * that a drag changed are written as "near, within this", so that other toolkits can replay them.
   */
  readonly dragTolerance?: number | undefined;
}

/** Drives a subject, and writes down each action and whatever it changed. */
export class Recorder {
  private isButtonHeld = false;
  private readonly dragged = new Set<string>();

  private constructor(
    private readonly subject: Subject,
    private readonly header: Header,
    private readonly steps: Step[],
    private readonly transcriber: Transcriber,
    private readonly options: RecorderOptions,
  ) {}

  /** @internal */
  static async open(
    subject: Subject,
    header: Header,
    rules: Rules,
    options: RecorderOptions,
  ): Promise<Recorder> {
    const steps: Step[] = [];
    const opening = Transcriber.open(subject, header, rules, (step) => append(steps, step));
    return new Recorder(subject, header, steps, await explained('starting', opening), options);
  }

  /** Makes an object of a kind, and names it. `parent` is the step's `in`. */
  async create(
    kind: string,
    name: string,
    args: readonly Value[] = [],
    parent?: string,
  ): Promise<void> {
    await this.step({
      new: kind,
      as: name,
      ...(parent && { in: parent }),
      ...(args.length > 0 && { args }),
    });
  }

  /** Gives the result. An error of the library is written down as `throws`, and not thrown. */
  async call(method: string, ...args: Value[]): Promise<Value | undefined> {
    const written = await this.step({ call: method, ...(args.length > 0 && { args }) });
    return 'returns' in written ? written.returns : undefined;
  }

  async set(variables: Readonly<Record<string, number>>): Promise<void> {
    await this.step({ set: variables });
  }

  async move(target: Target, aim: Aim = {}): Promise<void> {
    await this.step({ move: target, ...aim });
  }

  async press(button: Button = 'left'): Promise<void> {
    await this.step({ press: button });
  }

  async release(button: Button = 'left'): Promise<void> {
    await this.step({ release: button });
  }

  async click(target: Target, options: Aim & { button?: Button } = {}): Promise<void> {
    await this.step({ click: target, ...options });
  }

  async drag(
    from: Target,
    way: ({ to: Target } | { by: Pair }) & Aim & { button?: Button },
  ): Promise<void> {
    await this.step({ drag: from, ...way });
  }

  async wheel(notches: number, options: { shift?: boolean } = {}): Promise<void> {
    await this.step({ wheel: notches, ...options });
  }

  async key(name: string): Promise<void> {
    await this.step({ key: name });
  }

  async tick(frames = 1): Promise<void> {
    await this.step({ tick: frames });
  }

  /** Writes a `frame` step. `run --update` then writes its golden. */
  async frame(name: string, leniency: Leniency = {}): Promise<void> {
    await this.step({ frame: name, ...leniency });
  }

  /** Writes down what the paths hold now, changed or not, and gives that by path. */
  check(...paths: string[]): Promise<ValueMap> {
    return explained(
      `checking ${paths.join(', ')}`,
      this.transcriber.check(paths, (path, value) => this.asExpected(path, value)),
    );
  }

  /** Plays any step of the scenario format, and gives it as it was written down. */
  async step(step: Step): Promise<Step> {
    const written = await explained(showValue(step), this.transcriber.perform(step));
    if ('press' in step || 'release' in step) this.isButtonHeld = 'press' in step;
    const changed = await explained(showValue(step), this.transcriber.changedPaths());
    if (this.isButtonHeld || ('drag' in step && typeof step.to !== 'string')) {
      for (const path of changed) this.dragged.add(path);
    }
    await this.check(...changed);
    return written;
  }

  toScenario(): ScenarioData {
    return { ...this.header, steps: [...this.steps] };
  }

  /** In the format that the extension names. */
  save(file: string): void {
    if (this.steps.length === 0) throw new InputError('nothing has been recorded.', { file });
    writeScenario(file, this.header, this.steps);
  }

  /** Ends the subject's process, if it has one. */
  close(): Promise<void> {
    return this.subject.close();
  }

  private asExpected(path: string, value: Value): Value {
    const { dragTolerance: within } = this.options;
    if (within === undefined || !this.dragged.has(path)) return value;
    if (isList(value)) return value.map((member) => this.asExpected(path, member));
    return typeof value === 'number' ? { near: value, within } : value;
  }
}

/** A person would write two waits in a row as one. */
function append(steps: Step[], step: Step): void {
  const last = steps.at(-1);
  if (last && 'tick' in last && 'tick' in step && last.tick + step.tick <= 1000)
    steps[steps.length - 1] = { tick: last.tick + step.tick };
  else steps.push(step);
}

export async function explained<T>(action: string, pending: Promise<T>): Promise<T> {
  try {
    return await pending;
  } catch (error) {
    const isKnown = [Problem, StepFailed, Unsupported, SubjectError].some(
      (type) => error instanceof type,
    );
    throw isKnown ? new InputError(`cannot record ${action}: ${(error as Error).message}`) : error;
  }
}
