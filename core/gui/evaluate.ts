import { IllegalStateException } from '../errors.js';

/** A cached value whose formula may read other cells. */
export interface Cell {
  value: number | undefined;
  evaluating: boolean;
  compute(): number;
  describe(): string;
}

/** How many formulas may be on the call stack at once. */
const MAX_DEPTH = 128;
const MAX_NAMED = 12;
const TOO_DEEP = new Error('a supplier caught the signal that unwinds a long chain of constraints');

/** The cells being worked out; each waits for the one after it. */
const waiting: Cell[] = [];
let depth = 0;
let journal: Cell[] | null = null;

/**
 * Works out a cell that has no value, and those that it reads. A formula may be any function, so what it needs is
 * not known beforehand. When a chain gets deep the call stack is unwound, and the waiting cells
 * are taken up again from the deepest: each starts at most a few times, however long the chain.
 */
export function evaluate(cell: Cell): number {
  if (cell.evaluating) throw cycleThrough(cell);
  cell.evaluating = true;
  waiting.push(cell);
  if (depth >= MAX_DEPTH) throw TOO_DEEP;
  if (depth > 0) return finish(cell);
  let value = 0;
  for (let deepest = waiting.at(-1); deepest; deepest = waiting.at(-1)) {
    try {
      value = finish(deepest);
    } catch (error) {
      if (error === TOO_DEEP) continue;
      for (const abandoned of waiting.splice(0)) abandoned.evaluating = false;
      throw error;
    }
  }
  return value;
}

/** Runs `read` and then forgets what it cached, so that looking does not change a session. */
export function withoutCaching<T>(read: () => T): T {
  const cached: Cell[] = [];
  journal = cached;
  try {
    return read();
  } finally {
    journal = null;
    for (const cell of cached) cell.value = undefined;
  }
}

function finish(cell: Cell): number {
  const place = waiting.length - 1;
  const leave = (): void => {
    for (const done of waiting.splice(place)) done.evaluating = false;
  };
  depth++;
  try {
    cell.value = cell.compute();
    journal?.push(cell);
    leave();
    return cell.value;
  } catch (error) {
    if (error !== TOO_DEEP) leave();
    throw error;
  } finally {
    depth--;
  }
}

function cycleThrough(cell: Cell): IllegalStateException {
  const members = waiting.slice(waiting.indexOf(cell));
  const names = members.slice(0, MAX_NAMED).map((member) => member.describe());
  if (members.length > MAX_NAMED) names.push(`(${members.length - MAX_NAMED} more)`);
  return new IllegalStateException(
    `constraints form a cycle: ${[...names, cell.describe()].join(' -> ')}`,
  );
}
