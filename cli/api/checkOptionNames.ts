import { InputError } from '../../harness/base/errors/InputError.js';
import { suggest } from '../../harness/base/errors/suggest.js';

/** What `run` and `describeScenarios` both take. */
export const SCENARIO_OPTIONS = [
  'paths',
  'subject',
  'adapter',
  'name',
  'clause',
  'goldenDir',
  'expectedFailures',
  'strict',
];

/** A misspelt `subject` would quietly test the reference instead. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined)
    throw new InputError(`unknown option "${stray}".${suggest(stray, known)}`);
}
