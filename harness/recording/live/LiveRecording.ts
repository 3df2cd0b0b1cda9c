import type { Button } from '../../../core/screen/Gesture.js';
import type { Point } from '../../../core/shapes.js';
import { InputError } from '../../base/errors/InputError.js';
import { Problem } from '../../base/errors/Problem.js';
import { abbreviate, showValue } from '../../base/values/showValue.js';
import { encodePng } from '../../images/png/encodePng.js';
import type { GoldenStore } from '../../play/GoldenStore.js';
import { peekFrame } from '../../play/replay/peekFrame.js';
import { statePaths, takeSnapshot } from '../../play/replay/snapshot.js';
import type { Rules } from '../../play/Rules.js';
import { StepFailed, Unsupported } from '../../play/stops.js';
import { idFromName } from '../../scenario/checkScenario.js';
import type { Header, Scenario } from '../../scenario/Scenario.js';
import type { Step } from '../../scenario/Step.js';
import { isKeyName } from '../../scenario/stepForms.js';
import type { Subject } from '../../subjects/Subject.js';
import { Journal } from '../Journal.js';
import { nameThePoint } from '../nameThePoint.js';
import { explained } from '../Recorder.js';
import { Transcriber } from '../Transcriber.js';
import type { PageEvent, PageView } from './messages.js';
import { GoldenRefused, pageGoldens } from './pageGoldens.js';

const SHOWN_STEPS = 12;
const MAX_NAMES_TRIED = 100;

export interface LiveSetup {
  readonly scene: Scenario;
  readonly header: Header;
  readonly file: string;
  readonly subject: Subject;
  readonly rules: Rules;
  readonly goldens: GoldenStore;
}

/** Turns what a person does on the page into steps. */
export class LiveRecording {
  private readonly held = new Set<Button>();
  private lastSteps: string[] = [];
  private stepCount = 0;
  private message = '';
  private finished = false;
  private pointer: Point | null = null;
  /** With no button down, only where the pointer ends up is written. */
  private hasHovered = false;
  private isOnPart = false;

  private constructor(
    private readonly setup: LiveSetup,
    private readonly transcriber: Transcriber,
    private readonly journal: Journal,
  ) {}

  /** The scene is played first, so that a scene which cannot be played leaves no file. */
  static async open(setup: LiveSetup): Promise<LiveRecording> {
    const { scene, header, file, subject, rules } = setup;
    const opening: Step[] = [];
    let write = (step: Step): void => void opening.push(step);
    const transcriber = await explained(
      'the scene',
      Transcriber.open(subject, header, rules, (step) => write(step)),
    );
    if (!transcriber.session.link.has('frames')) {
      throw new InputError(
        `${subject.label} draws no frames, so there is nothing to show. Record on the reference and replay on it, or use --headless.`,
      );
    }
    for (const step of scene.steps)
      if (!('frame' in step)) await explained(showValue(step), transcriber.perform(step));
    const recording = new LiveRecording(
      setup,
      transcriber,
      new Journal(file, header, rules.catalogue),
    );
    write = (step) => recording.write(step);
    opening.forEach(write);
    const own: Scenario = {
      ...scene,
      header,
      id: idFromName(header.name),
      frames: new Map(),
      source: { file, locate: () => ({ file }) },
    };
    transcriber.session.goldens = pageGoldens(
      setup.goldens.open(own, transcriber.session.link.info.name),
    );
    return recording;
  }

  isFinished(): boolean {
    return this.finished;
  }

  /** What cannot be recorded becomes a message on the page, and the session goes on. */
  async apply(event: PageEvent): Promise<void> {
    if (this.finished) return;
    try {
      await this.record(event);
    } catch (error) {
      if (!(
        error instanceof Problem ||
        error instanceof GoldenRefused ||
        error instanceof StepFailed ||
        error instanceof Unsupported
      ))
        throw error;
      this.message = `Not recorded: ${error.message}`;
    }
    const [broken] = this.transcriber.session.ledger.findings.splice(0);
    if (broken) this.message = `A law is broken (${broken.clause}): ${broken.message}`;
  }

  async view(): Promise<PageView> {
    const { session } = this.transcriber;
    const image = await peekFrame(session);
    return {
      title: this.setup.scene.header.name,
      file: this.setup.file,
      frame: image ? encodePng(image).toString('base64') : '',
      state: [...(await takeSnapshot(session))].map(([path, value]) => [
        path,
        abbreviate(showValue(value)),
      ]),
      stepCount: this.stepCount,
      lastSteps: this.lastSteps,
      message: this.message,
      finished: this.finished,
    };
  }

  /** Gives the number of steps. It needs nothing of the subject, which may have died. */
  close(): number {
    if (!this.finished) this.journal.finish();
    this.finished = true;
    return this.stepCount;
  }

  private write(step: Step): void {
    this.journal.append(step);
    this.stepCount++;
    this.lastSteps = [...this.lastSteps.slice(1 - SHOWN_STEPS), abbreviate(showValue(step))];
  }

  private async record(event: PageEvent): Promise<unknown> {
    const { transcriber } = this;
    if (event.type === 'move') return this.move(event);
    if (event.type === 'key' && !isKeyName(event.key)) return undefined;
    if (event.type !== 'tick') this.message = '';
    await this.placePointer(event.type === 'press' && this.held.size === 0);
    switch (event.type) {
      case 'press':
        if (this.held.has(event.button)) return undefined;
        await transcriber.perform({ press: event.button });
        return this.held.add(event.button);
      case 'release':
        return this.held.delete(event.button) && transcriber.perform({ release: event.button });
      case 'wheel':
        return transcriber.perform({ wheel: event.notches, ...(event.shift && { shift: true }) });
      case 'key':
        return transcriber.perform({ key: event.key });
      case 'tick':
        return transcriber.perform({ tick: event.frames });
      case 'check':
        return transcriber.check(
          event.path === undefined ? statePaths(transcriber.session) : [event.path],
        );
      case 'frame':
        return this.addFrame(event.name.trim());
      case 'leave':
      case 'finish':
        for (const button of this.held) await this.record({ type: 'release', button });
        return event.type === 'leave'
          ? this.tryToWrite('The steps are kept, but not saved', () => this.journal.save())
          : this.close();
    }
  }

  private async move({ x, y }: Point): Promise<void> {
    const from = this.pointer;
    if (from?.x === x && from.y === y) return;
    this.pointer = { x, y };
    if (this.held.size === 0) this.hasHovered = true;
    else
      await this.transcriber.perform(
        this.isOnPart && from ? { moveBy: [x - from.x, y - from.y] } : { move: [x, y] },
      );
  }

  /** Before a press it is named afresh, because another part may have come under it. */
  private async placePointer(isForPress: boolean): Promise<void> {
    const { pointer, transcriber } = this;
    if (!pointer || !(this.hasHovered || isForPress)) return;
    this.hasHovered = false;
    const named = await nameThePoint(transcriber.session, pointer);
    this.isOnPart = named !== null;
    await transcriber.perform(named ?? { move: [pointer.x, pointer.y] });
  }

  private async addFrame(wanted: string): Promise<void> {
    if (wanted) await this.transcriber.perform({ frame: wanted });
    const name = wanted || (await this.addNumberedFrame());
    this.message = `Added the frame "${name}", with its golden.`;
    this.tryToWrite(`Added the frame "${name}", but not its golden`, () =>
      this.transcriber.session.goldens?.commit(),
    );
  }

  /** Passes over the names whose goldens are another recording's. */
  private async addNumberedFrame(): Promise<string> {
    for (let number = 1, refusals = 0; ; number++) {
      const name = `frame-${number}`;
      if (this.transcriber.hasFrame(name)) continue;
      try {
        await this.transcriber.perform({ frame: name });
        return name;
      } catch (error) {
        if (!(error instanceof GoldenRefused) || ++refusals >= MAX_NAMES_TRIED) throw error;
      }
    }
  }

  /** For a file that can be made later from the journal, and so is no reason to stop. */
  private tryToWrite(otherwise: string, write: () => unknown): void {
    try {
      write();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.message = `${otherwise}: ${error.message}`;
    }
  }
}
