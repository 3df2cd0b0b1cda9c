import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Jiti from 'jiti';
import { InputError } from '../errors/InputError.js';
import { messageOf } from '../errors/messageOf.js';
import { forbidExit } from '../forbidExit.js';
import { requireLazily } from './requireLazily.js';

const jiti = requireLazily<typeof Jiti>('jiti');

/** The default export of a JavaScript or TypeScript module. `shape` completes "it must be …". */
export async function loadFunction<T>(file: string, shape: string): Promise<T> {
  if (!existsSync(file)) throw new InputError('there is no such module.', { file });
  const url = pathToFileURL(resolve(file)).href;
  let loaded: unknown;
  const allowExit = forbidExit(() => `${file} was being loaded`);
  try {
    // Node 20 cannot import TypeScript by itself.
    const module: unknown = /ts$/i.test(file)
      ? await jiti().createJiti(url, { fsCache: false }).import(resolve(file))
      : await import(url);
    loaded = (module as { default?: unknown }).default;
  } catch (error) {
    throw new InputError(
      `the module cannot be loaded: ${messageOf(error).split('\nRequire stack')[0]}`,
      { file },
    );
  } finally {
    allowExit();
  }
  if (typeof loaded !== 'function')
    throw new InputError(`its default export must be ${shape}.`, { file });
  return loaded as T;
}
