import { flagName } from './Command.js';
import type { Flags, Options } from './Command.js';

/**
 * Importing yargs takes longer than a small run does. This reads the plain forms, `--flag` and
 * `--flag value`, and gives `null` for all else (help, mistakes), which yargs then handles.
 */
export function parseQuickly<O extends Options>(
  options: O,
  argv: readonly string[],
): { words: string[]; flags: Flags<O> } | null {
  const keys = new Map(Object.keys(options).map((key) => [`--${flagName(key)}`, key]));
  const words: string[] = [];
  const flags: Record<string, unknown> = {};
  const rest = [...argv];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (!word.startsWith('-')) {
      words.push(word);
      continue;
    }
    const key = keys.get(word) ?? '';
    const option = options[key];
    if (!option || (key in flags && option.type !== 'strings')) return null;
    if (option.type === 'boolean') {
      if (rest[0] === 'true' || rest[0] === 'false') return null;
      flags[key] = true;
      continue;
    }
    const value = rest.shift();
    if (!value || value.startsWith('-') || option.choices?.includes(value) === false) return null;
    if (option.type === 'number' && !/^\d+$/.test(value)) return null;
    if (option.type === 'strings')
      flags[key] = [...((flags[key] as string[] | undefined) ?? []), value];
    else flags[key] = option.type === 'number' ? Number(value) : value;
  }
  return { words, flags: flags as Flags<O> };
}
