import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { displayPath } from '../../base/files/displayPath.js';
import { cannotWrite } from '../../base/files/writeAtomically.js';
import { ownerOf } from './ownerChunk.js';

/**
 * The goldens in one subject's folder that no scenario of the run names. Only a PNG with our note is
 * a golden, and one that was written for a file outside the run is left out while that file exists.
 */
export function findUnusedGoldens(
  folder: string,
  used: readonly string[],
  filesRun: readonly string[],
): string[] {
  if (!existsSync(folder)) return [];
  const spelledAlike = new Set(used);
  const others = pngsIn(folder, true).filter((file) => !spelledAlike.has(file));
  if (others.length === 0) return [];
  const key = (file: string): string => resolve(file).normalize().toLowerCase();
  const usedKeys = new Set(used.map(key));
  const ownersRun = new Set(filesRun.map((file) => resolve(file)));
  const isOfThisRun = (file: string): boolean => {
    const owner = ownerOf('owner', file);
    return owner !== null && (ownersRun.has(owner) || !existsSync(owner));
  };
  return others
    .filter((file) => !usedKeys.has(key(file)) && isOfThisRun(file))
    .map(displayPath)
    .toSorted();
}

export function removeGoldens(files: readonly string[]): void {
  for (const file of files) {
    try {
      rmSync(file);
      if (readdirSync(dirname(file)).length === 0) rmdirSync(dirname(file));
    } catch (error) {
      throw cannotWrite(file, error);
    }
  }
}

/** Goldens lie one folder down. What is higher, deeper or another subject's, is not ours to list. */
function pngsIn(folder: string, isTop: boolean): string[] {
  const prefix = join(folder, sep);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (entry.isDirectory()) return isTop && !/^[@.]/.test(entry.name) ? pngsIn(path, false) : [];
    return !isTop && entry.isFile() && entry.name.endsWith('.png') ? [path] : [];
  });
}
