import { REPEAT_MS } from '../../../harness/browser/ThumbReader.js';
import { Unsupported } from '../protocol.js';

/** Under a real clock, a busy machine can make a hold of a press that was given no `tick`. */
export class RunawayRepeat {
  private pressedAt: number | null = null;

  /** For a press on an arrow or the track, made at that time. */
  watch(pressedAt: number): void {
    this.pressedAt = pressedAt;
  }

  stop(): void {
    this.pressedAt = null;
  }

  check(): void {
    if (this.pressedAt === null || performance.now() - this.pressedAt < REPEAT_MS) return;
    this.stop();
    throw new Unsupported(
      `a press on the browser's own bar lasted over ${REPEAT_MS} ms with no tick, so it may have repeated`,
    );
  }
}
