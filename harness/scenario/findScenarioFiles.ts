import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { extensionOf } from '../base/documents/readDocuments.js';
import { InputError } from '../base/errors/InputError.js';
import { suggest } from '../base/errors/suggest.js';
import { cannotRead } from '../base/files/readText.js';

export const SCENARIO_EXTENSIONS = ['.yaml', '.yml', '.json', '.jsonl', '.sprec'];

/** What a project keeps beside its scenarios. Any other file with such an extension must be one. */
const NOT_SCENARIOS =
  /^(\..*|node_modules|scrollproof-output|package(-lock)?\.json|[jt]sconfig.*\.json)$/;

export interface FoundFile {
  readonly file: string;
  /** Named by the user, and not just met in a folder. */
  readonly named: boolean;
}

/** Each file once, in a fixed order. */
export function findScenarioFiles(paths: readonly string[]): FoundFile[] {
  const visited = new Set<string>();
  const found: FoundFile[] = [];
  const visit = (path: string, named: boolean): boolean => {
    const isScenario = SCENARIO_EXTENSIONS.includes(extensionOf(path));
    if (!named && !isScenario && !existsSync(path)) return false;
    const stats = inspect(path);
    if (!stats.isDirectory() && !isScenario) {
      if (!named) return false;
      throw new InputError(`a scenario file ends in one of ${SCENARIO_EXTENSIONS.join(', ')}.`, {
        file: path,
      });
    }
    const real = realpathSync(path);
    if (visited.has(real)) return true;
    visited.add(real);
    if (!stats.isDirectory()) return found.push({ file: path, named }) > 0;
    return listFolder(path)
      .map((name) => visit(join(path, name), false))
      .includes(true);
  };
  for (const path of paths) {
    if (visit(path, true)) continue;
    throw new InputError(`no scenarios here: no file ends in ${SCENARIO_EXTENSIONS.join(', ')}.`, {
      file: path,
    });
  }
  return found;
}

function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !NOT_SCENARIOS.test(name))
      .toSorted();
  } catch (error) {
    throw cannotRead(folder, error);
  }
}

function inspect(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    const failure = cannotRead(path, error);
    const hint =
      existsSync(dirname(path)) && statSync(dirname(path)).isDirectory()
        ? suggest(basename(path), listFolder(dirname(path)))
        : '';
    throw new InputError(failure.reason + (hint.includes('"') ? hint : ''), { file: path });
  }
}
