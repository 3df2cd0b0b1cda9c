import { dirname, join, resolve } from 'node:path';
import { isFile } from '../../harness/base/files/findProgram.js';

/** The files of this name in the folder and in those around it, nearest first. */
export function filesAbove(folder: string, name: string): string[] {
  const here = resolve(folder);
  const further = dirname(here) === here ? [] : filesAbove(dirname(here), name);
  return [join(here, name)].filter(isFile).concat(further);
}
