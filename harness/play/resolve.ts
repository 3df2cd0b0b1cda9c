import { Problem } from '../base/errors/Problem.js';
import { isList, isMap } from '../base/values/Value.js';
import type { Value } from '../base/values/Value.js';
import type { ValueType } from '../base/values/ValueType.js';
import { isReading } from '../scenario/expected.js';
import type { Scope } from '../scenario/Scope.js';
import type { CallStep, NewStep } from '../scenario/Step.js';
import { said } from './sentences.js';
import { Unplayable } from './stops.js';

interface Reader {
  readonly scope: Scope;
  read(path: string): Promise<Value>;
}

export async function resolveArguments(
  reader: Reader,
  step: NewStep | CallStep,
): Promise<readonly Value[]> {
  const { args = [] } = step;
  const { signatures = [] } =
    ('new' in step
      ? reader.scope.kinds.named(step.new).construct
      : reader.scope.methodAt(step.call)) ?? {};
  const resolved = [...args];
  for (const [index, type] of signatures.find(({ length }) => length === args.length)?.entries() ??
    []) {
    const written = args[index];
    if (!type.numeric || !isReading(written)) continue;
    resolved[index] = await resolve(reader, written, undefined);
    try {
      type.check(resolved[index], reader.scope);
    } catch (error) {
      throw error instanceof Problem
        ? new Unplayable(said('bad-argument', { position: index + 1, reason: error.message }))
        : error;
    }
  }
  return resolved;
}

/** Replaces each `{ read }` with its value. */
export async function resolve(
  reader: Reader,
  written: Value,
  type: ValueType | undefined,
): Promise<Value> {
  if (type?.openKeys) return written;
  if (isReading(written)) {
    const { read, times = 1, plus = 0 } = written;
    const value = await reader.read(read);
    return typeof value === 'number' ? value * times + plus : value;
  }
  if (!isList(written) && !isMap(written)) return written;
  const members: [string, Value][] = [];
  for (const [key, member] of Object.entries(written))
    members.push([key, await resolve(reader, member, undefined)]);
  return isList(written) ? members.map(([, member]) => member) : Object.fromEntries(members);
}
