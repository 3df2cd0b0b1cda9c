import { Clock } from '../Clock.js';
import { finishAnimations } from '../Frames.js';

const CALM_MS = 200;
const LONGEST_MS = 3000;

/** Until its fonts have loaded, and nothing has been added or loaded for a moment. */
export async function waitForCalm(): Promise<void> {
  const { realNow, realTimeout } = Clock.of(window);
  const start = realNow();
  let last = start;
  const touch = (): void => void (last = realNow());
  const observers = [new MutationObserver(touch), new PerformanceObserver(touch)] as const;
  observers[0].observe(document, { childList: true, subtree: true });
  observers[1].observe({ type: 'resource' });
  const isBusy = (): boolean =>
    realNow() - last < CALM_MS ||
    document.readyState !== 'complete' ||
    document.fonts.status === 'loading';
  while (isBusy() && realNow() - start < LONGEST_MS)
    await new Promise<void>((done) => realTimeout(done, 25));
  for (const observer of observers) observer.disconnect();
  finishAnimations(document);
}
