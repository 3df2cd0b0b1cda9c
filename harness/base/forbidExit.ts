import { plainLine } from './escape.js';

const underWay = new Set<() => string>();
let isListening = false;

/**
 * A user's module shares our process, and can end it. Until the returned function is called, such
 * an end is explained, and its status is not 0. `describe` completes "while …".
 */
export function forbidExit(describe: () => string): () => void {
  if (!isListening) process.on('exit', onExit);
  isListening = true;
  underWay.add(describe);
  return () => void underWay.delete(describe);
}

/** For an end that is ours, whatever is under way. */
export function permitExit(): void {
  underWay.clear();
}

function onExit(status: number): void {
  const innermost = [...underWay].at(-1);
  if (!innermost) return;
  if (status === 0) process.exitCode = 2;
  process.stderr.write(
    `scrollproof: the process ended while ${plainLine(innermost())}, so there is no verdict. A module called process.exit, or waits for what cannot come. A program that has to exit goes with --adapter.\n`,
  );
}
