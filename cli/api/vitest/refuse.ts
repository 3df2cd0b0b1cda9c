import type { RunnerTask } from 'vitest';
import { InputError } from '../../../harness/base/errors/InputError.js';

/** A `test.fails` would take the error for its failure and pass, so where one may be the caller the run fails too. */
export function refuse(message: string, file: RunnerTask | undefined): never {
  const error = new InputError(message);
  if (!file || isRunningToFail(file)) void Promise.reject(error);
  throw error;
}

function isRunningToFail(task: RunnerTask): boolean {
  if (task.type === 'suite') return task.tasks.some(isRunningToFail);
  return task.fails === true && task.result?.state === 'run';
}
