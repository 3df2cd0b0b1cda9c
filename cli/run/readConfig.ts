import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { readVersioned } from '../../harness/base/documents/readDocuments.js';
import { InputError } from '../../harness/base/errors/InputError.js';
import { emptiable, listOf, mapValues, record } from '../../harness/base/values/compounds.js';
import { boolean, finite, int, oneOf, string } from '../../harness/base/values/scalars.js';
import type { ValueType } from '../../harness/base/values/ValueType.js';
import { isWebAddress } from '../../harness/browser/pageAddress.js';
import type { Flags, Option, Options } from '../Command.js';

const USUAL_NAMES = ['yaml', 'yml', 'json'].map((extension) => `scrollproof.config.${extension}`);

function typeOf({ type, choices }: Option): ValueType {
  if (choices) return oneOf('value', choices);
  return { string, boolean, number: finite, strings: emptiable(listOf(string)) }[type];
}

/** The settings of the named file, or else of the one in the current folder, if there is one. */
export function readConfig<O extends Options>(
  named: string | undefined,
  options: O,
): Flags<O> & { paths?: string[] } {
  if (named === 'none') return {};
  const [file, second] =
    named === undefined ? USUAL_NAMES.filter((name) => existsSync(name)) : [named];
  if (second) throw new InputError(`there are two config files, ${file} and ${second}; keep one.`);
  if (file === undefined) return {};
  const form = record(
    { scrollproofConfig: int },
    { paths: emptiable(listOf(string)), ...mapValues(options, typeOf) },
  );
  const { scrollproofConfig: _version, ...settings } = readVersioned(
    file,
    'scrollproofConfig',
    'a config file',
    form,
  );
  const rebase = (path: string): string => (isAbsolute(path) ? path : join(dirname(file), path));
  return mapValues<unknown, unknown>(settings, (value, key) => {
    if (key === 'paths') return (value as string[]).map(rebase);
    if (key === 'pages')
      return (value as string[]).map((page) => (isWebAddress(page) ? page : rebase(page)));
    const isPath =
      options[key]?.isPath === true ||
      (key === 'subject' && /\.\w+$/.test(value as string) && !isWebAddress(value as string));
    return isPath ? rebase(value as string) : value;
  }) as Flags<O>;
}
