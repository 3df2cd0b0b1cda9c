import { NOTCH } from '../../../harness/browser/Driver.js';
import { Unsupported } from '../protocol.js';
import type { Button, Pair } from '../protocol.js';
import type { Stage } from './Stage.js';

const OUTSIDE: Pair = [-100, -100];

/** The protocol's pointer, on the stage. */
export class Mouse {
  at: Pair = OUTSIDE;
  private readonly held = new Set<Button>();

  constructor(private readonly stage: Stage) {}

  isHeld(): boolean {
    return this.held.size > 0;
  }

  /** Releases every button, and goes where a new page has nothing to hover. */
  async reset(): Promise<void> {
    const { driver } = this.stage;
    for (const button of this.held) await this.release(button);
    const [width, height] = driver.windowSize() ?? [1, 1];
    const away: Pair = driver.reachesOutside ? OUTSIDE : [width - 1, height - 1];
    if (String(this.at) !== String(away)) await this.move(away);
  }

  async move([x, y]: Pair): Promise<void> {
    if (this.stage.isFirefox) {
      if (x < 0 || y < 0)
        throw new Unsupported('Firefox takes no input above or left of its window');
      await this.stage.makeRoomInFirefox([Math.ceil(x) + 1, Math.ceil(y) + 1]);
    }
    this.at = [x, y];
    await this.stage.driver.move(this.at);
  }

  press(button: Button): Promise<void> {
    this.held.add(button);
    return this.stage.driver.button(button, true);
  }

  release(button: Button): Promise<void> {
    this.held.delete(button);
    return this.stage.driver.button(button, false);
  }

  click(): Promise<void> {
    return this.stage.driver.click();
  }

  wheel(notches: number, shift: boolean): Promise<void> {
    return this.stage.driver.wheel([0, notches * NOTCH], shift);
  }
}
