import type { PageChoice } from '../../harness/subjects/web/openAreas.js';
import { PAGE_KEYS, pageChoiceOf, pageOptions } from '../check/pageOptions.js';
import type { Flags } from '../Command.js';
import type { configOption, subjectOptions } from '../options.js';
import { jobsOption } from '../options.js';
import { readConfig } from './readConfig.js';
import { configurableOptions } from './runOptions.js';

type Given = Flags<typeof subjectOptions & typeof configOption & typeof pageOptions>;
const configKeys = {
  ...configurableOptions,
  ...pageOptions,
  ...jobsOption,
  pages: { type: 'strings', describe: '' },
} as const;

type Config = Flags<typeof configKeys> & { readonly paths?: string[] };

/** Either flag replaces the config's subject, whichever way that is given. */
export function configFor(flags: Given): Config {
  const config = readConfig(flags.config, configKeys);
  const hasOwn = flags.subject !== undefined || flags.adapter !== undefined;
  return hasOwn ? { ...config, subject: undefined, adapter: undefined } : config;
}

/** A bug must not seem to vanish because a command fell back to the reference. */
export function withConfig<F extends Given>(
  flags: F,
  ...more: (keyof Config & keyof F)[]
): F & { readonly page: PageChoice } {
  const config = configFor(flags);
  const keys = [
    'subject',
    'adapter',
    'startupTimeout',
    'stepTimeout',
    ...PAGE_KEYS,
    ...more,
  ] as const;
  const merged = { ...Object.fromEntries(keys.map((key) => [key, config[key]])), ...flags };
  return { ...merged, page: pageChoiceOf(merged) };
}
