// Only the text of these functions gets to the page. Each ends with the library's next frame.
import type { ListCall, NewArgs } from '../protocol.js';

export async function clear(): Promise<void> {
  window.application.clear();
  await window.heldFrames.next();
  window.heldFrames.clear();
}

export async function create(args: NewArgs): Promise<string | null> {
  const refusal = window.application.create(...args);
  await window.heldFrames.next();
  return refusal;
}

export async function call(request: ListCall & { wait?: boolean }): Promise<string | null> {
  await window.heldFrames.runTasks();
  let refusal = null;
  try {
    refusal = window.application.call(request);
  } catch (error) {
    reportError(error);
  }
  if (request.wait !== false) await window.heldFrames.next();
  return refusal;
}

/**
 * The compositor scrolls for input, and tells the page some frames later. This first waits until the
 * offset has stood still for `quiet` of the browser's frames, which the library does not see.
 */
export async function afterInput(name: string, quiet: number): Promise<void> {
  const { views, frames } = window.scrollproof;
  const scroller = views.get(name)?.parts?.scroller;
  const look = (): string => `${scroller?.scrollLeft} ${scroller?.scrollTop}`;
  if (quiet > 0) await frames.settle({ quiet, timerMs: 0 }, { clocks: [], look });
  await window.heldFrames.next();
}
