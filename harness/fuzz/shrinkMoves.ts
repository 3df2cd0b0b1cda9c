import { isList, isMap } from '../base/values/Value.js';
import type { Value } from '../base/values/Value.js';
import type { Step } from '../scenario/Step.js';
import type { Move } from './SequenceGenerator.js';

type Path = readonly (string | number)[];

/** What a check expects is not an input, and stays as it is. */
const FIXED_KEYS = new Set(['expect', 'returns', 'cases']);

/** Makes moves fewer and their numbers more ordinary for as long as `stillFails` holds and time remains. */
export async function shrinkMoves(
  start: readonly Move[],
  stillFails: (moves: readonly Move[]) => Promise<boolean>,
  deadline: number,
  ordinaryArguments: (step: Step) => readonly Value[] | undefined,
): Promise<readonly Move[]> {
  let best = start;
  const tried = new Set<string>();
  const adopt = async (candidate: readonly Move[]): Promise<boolean> => {
    if (Date.now() > deadline) return false;
    const key = JSON.stringify(candidate);
    if (tried.has(key)) return false;
    // Long recordings would fill the memory with their keys.
    if (key.length < 10_000) tried.add(key);
    if (!(await stillFails(candidate))) return false;
    best = candidate;
    return true;
  };
  for (let before: unknown; before !== best;) {
    before = best;
    for (
      let size = Math.ceil(best.length / 2);
      size >= 1 && Date.now() <= deadline;
      size = size > 1 ? Math.ceil(size / 2) : 0
    ) {
      for (let end = best.length; end > 0 && Date.now() <= deadline; end -= size) {
        await adopt([...best.slice(0, Math.max(0, end - size)), ...best.slice(end)]);
      }
    }
    for (const path of Date.now() <= deadline ? numberPaths(best) : []) {
      const [move, step, key, ...deeper] = path;
      const within = best[Number(move)]?.[Number(step)];
      const ordinary = within && key === 'args' ? ordinaryAt(ordinaryArguments(within), deeper) : 0;
      const goal = typeof ordinary === 'number' ? ordinary : 0;
      await shrinkNumber(valueAt(best, path) - goal, (distance) =>
        adopt(replaced(best, path, goal + distance) as unknown as Move[]),
      );
    }
  }
  return best;
}

/** The last member of a list stands for any further ones. */
function ordinaryAt(sample: Value | undefined, [key, ...rest]: Path): Value | undefined {
  if (key === undefined) return sample;
  if (isMap(sample)) return ordinaryAt(sample[key], rest);
  return isList(sample) ? ordinaryAt(sample[Number(key)] ?? sample.at(-1), rest) : undefined;
}

/** Zero first, then a whole number, then halving the gap to the largest that is known to be too small. */
async function shrinkNumber(
  start: number,
  adopt: (smaller: number) => Promise<boolean>,
): Promise<void> {
  if (start === 0 || (await adopt(0))) return;
  const sign = Math.sign(start);
  let fails = Math.abs(Math.round(start));
  if (!Number.isInteger(start) && !(await adopt(sign * fails))) return;
  for (let passes = 0; fails - passes > 1;) {
    // Small values are the likelier, so huge ones are cut by magnitude first.
    const middle = Math.floor(
      fails > 16 * (passes + 1) ? Math.sqrt(fails * (passes + 1)) : (fails + passes) / 2,
    );
    if (await adopt(sign * middle)) fails = middle;
    else passes = middle;
  }
}

function numberPaths(value: unknown, path: Path = []): Path[] {
  if (typeof value === 'number') return [path];
  if (isList(value)) return value.flatMap((member, index) => numberPaths(member, [...path, index]));
  if (!isMap(value)) return [];
  return Object.entries(value).flatMap(([key, member]) =>
    FIXED_KEYS.has(key) ? [] : numberPaths(member, [...path, key]),
  );
}

function valueAt(value: unknown, path: Path): number {
  return path.reduce(
    (holder, key) => (holder as Record<string | number, unknown>)[key],
    value,
  ) as number;
}

function replaced(value: unknown, [key, ...rest]: Path, replacement: number): Value {
  if (key === undefined) return replacement;
  if (isList(value))
    return value.with(Number(key), replaced(value[Number(key)], rest, replacement));
  const holder = value as Record<string, Value>;
  return { ...holder, [key]: replaced(holder[key], rest, replacement) };
}
