import { InputError } from '../../harness/base/errors/InputError.js';
import { plainLine } from '../../harness/base/escape.js';
import { abbreviate, showValue } from '../../harness/base/values/showValue.js';
import type { GoldenStore } from '../../harness/play/GoldenStore.js';
import { playScenario } from '../../harness/play/playScenario.js';
import { FrameWriter } from '../../harness/play/replay/FrameWriter.js';
import type { FrameTargets } from '../../harness/play/replay/FrameWriter.js';
import { Shadow } from '../../harness/play/replay/Shadow.js';
import { changesBetween, takeSnapshot } from '../../harness/play/replay/snapshot.js';
import type { Snapshot } from '../../harness/play/replay/snapshot.js';
import type { Result } from '../../harness/play/Result.js';
import type { Session } from '../../harness/play/Session.js';
import { Unsupported } from '../../harness/play/stops.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import type { Step } from '../../harness/scenario/Step.js';
import { SubjectError } from '../../harness/subjects/Subject.js';
import type { Subject } from '../../harness/subjects/Subject.js';
import { rules } from '../../specs/suite.js';
import { letStdoutDrain, terminal } from '../terminal.js';

export interface ReplaySettings extends FrameTargets {
  readonly until?: number | undefined;
  readonly strict?: boolean | undefined;
  readonly quiet?: boolean | undefined;
  readonly second?: Subject | undefined;
  readonly goldens?: GoldenStore | undefined;
}

/** Prints one scenario as it plays. */
export class Replay {
  private readonly frames: FrameWriter;
  private state: Snapshot = new Map();
  private shadow: Shadow | undefined;
  private parted = false;

  constructor(
    private readonly scenario: Scenario,
    private readonly settings: ReplaySettings,
  ) {
    this.frames = new FrameWriter(settings, scenario.stepCount);
  }

  hasParted(): boolean {
    return this.parted;
  }

  async playOn(subject: Subject): Promise<Result> {
    const { scenario, settings } = this;
    const { quiet, until, folder, animation, second, goldens } = settings;
    terminal.line(terminal.paint('bold', plainLine(scenario.header.name)));
    if (second) this.shadow = await this.onSecond(() => Shadow.open(second, scenario, rules));
    const isWatched =
      !quiet || [until, folder, animation, second].some((setting) => setting !== undefined);
    const afterStep = isWatched
      ? (session: Session, step: Step, number: number) => this.afterStep(session, step, number)
      : undefined;
    const result = await playScenario(scenario, subject, {
      rules,
      goldens,
      afterStep,
      strict: settings.strict,
    });
    for (const line of this.frames.finish()) terminal.line(plainLine(line));
    if (second && !this.parted)
      terminal.line(
        plainLine(
          `No difference between ${subject.label} and ${second.label} in the steps played.`,
        ),
      );
    return result;
  }

  private async afterStep(session: Session, step: Step, number: number): Promise<boolean> {
    const { quiet, until } = this.settings;
    const before = this.state;
    if (!quiet || this.shadow || number === until) this.state = await takeSnapshot(session, true);
    if (!quiet) {
      const changes = changesBetween(before, this.state).map(({ path, from, to }) =>
        terminal.paint(
          'dim',
          `\n        ${path}: ${from === undefined ? '' : `${show(from)} → `}${show(to)}`,
        ),
      );
      terminal.line(`${String(number).padStart(4)}  ${show(step)}${changes.join('')}`);
      await letStdoutDrain();
    }
    await this.frames.afterStep(session, step, number);
    if (this.shadow && (await this.partsFrom(this.shadow, session, step, number))) return false;
    if (number !== until) return true;
    terminal.line(`\nStopped after step ${number} of ${this.scenario.stepCount}. The state there:`);
    if (session.pointer)
      terminal.line(`  pointer: ${show([session.pointer.x, session.pointer.y])}`);
    for (const [path, value] of this.state) terminal.line(`  ${path}: ${show(value)}`);
    return false;
  }

  private async partsFrom(
    shadow: Shadow,
    session: Session,
    step: Step,
    number: number,
  ): Promise<boolean> {
    const divergences = await this.onSecond(() => shadow.follow(step, session, this.state));
    if (divergences.length === 0) return false;
    this.parted = true;
    terminal.line(
      terminal.paint('red', `\nThe first difference is at step ${number}: ${show(step)}`),
    );
    for (const { path, first, second } of divergences) {
      terminal.line(
        plainLine(
          `  ${path}: ${show(first)} on ${session.link.info.name}, ${show(second)} on ${this.settings.second?.label}`,
        ),
      );
    }
    return true;
  }

  /** The second subject's troubles must not be put down to the first. */
  private async onSecond<T>(act: () => Promise<T>): Promise<T> {
    try {
      return await act();
    } catch (error) {
      if (!(error instanceof Unsupported || error instanceof SubjectError)) throw error;
      throw new InputError(
        `${this.settings.second?.label} cannot play this scenario: ${error.message}`,
      );
    }
  }
}

function show(value: unknown): string {
  return plainLine(abbreviate(showValue(value)));
}
