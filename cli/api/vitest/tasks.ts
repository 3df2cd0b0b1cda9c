import { dirname } from 'node:path';
import type { RunnerTask } from 'vitest';

/** From the outermost suite to the task, without the file. */
function lineOf(task: RunnerTask): RunnerTask[] {
  return task.suite && task.suite !== task.file ? [...lineOf(task.suite), task] : [task];
}

/** Joined as Jest does it, not with Vitest's ` > `, so that both find the same goldens. */
export function fullNameOf(test: RunnerTask): string {
  return lineOf(test)
    .map(({ name }) => name)
    .join(' ');
}

/** Even a sequential test does, if its suite is concurrent. */
export function runsBesideOthers(test: RunnerTask): boolean {
  return lineOf(test).some(({ concurrent }) => concurrent);
}

/** A file's name is its way from the project's root. One outside the root counts from its own folder. */
export function rootDirOf({ file: { filepath, name } }: RunnerTask): string {
  return filepath.endsWith(`/${name}`) ? filepath.slice(0, -name.length) : dirname(filepath);
}
