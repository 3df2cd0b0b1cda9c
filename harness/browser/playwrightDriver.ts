import type { Button } from '../../core/screen/Gesture.js';
import type { Driver } from './Driver.js';
import { playwrightNetwork } from './writes/playwrightNetwork.js';
import type { RoutedPage } from './writes/playwrightNetwork.js';

interface Size {
  width: number;
  height: number;
}

/** The little of Playwright's `Page` that we use, so that the package needs none of its types. */
export interface PlaywrightPage extends RoutedPage {
  url(): string;
  evaluate(expression: string): Promise<unknown>;
  viewportSize(): Size | null;
  setViewportSize(size: Size): Promise<void>;
  screenshot(options: {
    caret: 'initial';
    clip?: Size & { x: number; y: number };
  }): Promise<Uint8Array>;
  context(): { browser(): { version(): string; browserType(): { name(): string } } | null };
  readonly keyboard: { press(key: string): Promise<void> };
  readonly mouse: {
    move(x: number, y: number): Promise<void>;
    down(options: { button: Button }): Promise<void>;
    up(options: { button: Button }): Promise<void>;
    wheel(deltaX: number, deltaY: number): Promise<void>;
  };
}

/** For a page that a test has opened, and goes on using. */
export function playwrightDriver(page: PlaywrightPage): Driver {
  const browser = page.context().browser();
  const name = browser?.browserType().name() ?? 'browser';
  return {
    browser: `${name} ${browser?.version() ?? ''}`.trim(),
    hurries: false,
    reachesOutside: name === 'chromium',
    isLate: true,
    network: playwrightNetwork(page),
    evaluate: (expression) => page.evaluate(expression),
    move: ([x, y]) => page.mouse.move(x, y),
    button: (button, isDown) => (isDown ? page.mouse.down({ button }) : page.mouse.up({ button })),
    wheel: ([x, y]) => page.mouse.wheel(x, y),
    key: (key) => page.keyboard.press(key),
    screenshot: (part) => {
      const [x = 0, y = 0, width = 0, height = 0] = part?.box ?? [];
      return page.screenshot({ caret: 'initial', ...(part && { clip: { x, y, width, height } }) });
    },
    windowSize: () => {
      const size = page.viewportSize();
      return size && [size.width, size.height];
    },
    resizeWindow: ([width, height]) => page.setViewportSize({ width, height }),
  };
}
