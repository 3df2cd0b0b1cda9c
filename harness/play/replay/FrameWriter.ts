import { join } from 'node:path';
import { InputError } from '../../base/errors/InputError.js';
import { portableName } from '../../base/files/portableName.js';
import { writeAtomically } from '../../base/files/writeAtomically.js';
import { writePng } from '../../images/goldens/checkGolden.js';
import { Animation } from '../../images/png/encodePng.js';
import type { Step } from '../../scenario/Step.js';
import type { Session } from '../Session.js';
import { peekFrame, sketchState, withPointer } from './peekFrame.js';

const STEP_MS = 250;
const TICK_MS = 50;
const MAX_ANIMATION_FRAMES = 5000;

export interface FrameTargets {
  /** Gets `<name>.png` for each frame step, and `steps/<number>.png` for every step. */
  readonly folder?: string | undefined;
  readonly animation?: string | undefined;
}

/** Saves the screen after each step of a replay. */
export class FrameWriter {
  private readonly animation = new Animation();
  private written = 0;

  constructor(
    private readonly targets: FrameTargets,
    private readonly stepCount: number,
  ) {}

  async afterStep(session: Session, step: Step, number: number): Promise<void> {
    const { folder, animation } = this.targets;
    if (!folder && !animation) return;
    const sketch = sketchState(session);
    const image = sketch ?? (await peekFrame(session));
    if (!image) return;
    if (folder) {
      const digits = Math.max(4, String(this.stepCount).length);
      writePng(join(folder, 'steps', `${String(number).padStart(digits, '0')}.png`), image);
      if ('frame' in step) writePng(join(folder, portableName(`${step.frame}.png`)), image);
      this.written++;
    }
    if (!animation) return;
    if (this.animation.frameCount() >= MAX_ANIMATION_FRAMES) {
      throw new InputError(
        `an animation has at most ${MAX_ANIMATION_FRAMES} frames; end it earlier with --until.`,
      );
    }
    const isCheck = 'expect' in step || 'remember' in step || 'frame' in step;
    const ms = 'tick' in step ? Math.min(1000, step.tick * TICK_MS) : STEP_MS;
    this.animation.add(sketch ?? withPointer(image, session.pointer), isCheck ? 0 : ms);
  }

  /** Says what was written. */
  finish(): string[] {
    const { folder, animation } = this.targets;
    if (!folder && !animation) return [];
    if (this.written + this.animation.frameCount() === 0)
      return ['No frames were written: the subject drew none.'];
    if (animation) writeAtomically(animation, this.animation.encode());
    return [
      ...(folder ? [`Wrote the frames of ${this.written} steps to ${folder}`] : []),
      ...(animation
        ? [`Wrote an animated PNG of ${this.animation.frameCount()} frames to ${animation}`]
        : []),
    ];
  }
}
