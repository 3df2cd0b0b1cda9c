import type { Flags } from '../Command.js';
import type { configOption, subjectOptions } from '../options.js';
import { readConfig } from './readConfig.js';
import { configurableOptions } from './runOptions.js';

type Given = Flags<typeof subjectOptions & typeof configOption>;
type Config = Flags<typeof configurableOptions> & { readonly paths?: string[] };

/** Either flag replaces the config's subject, whichever way that is given. */
export function configFor(flags: Given): Config {
  const config = readConfig(flags.config, configurableOptions);
  const hasOwn = flags.subject !== undefined || flags.adapter !== undefined;
  return hasOwn ? { ...config, subject: undefined, adapter: undefined } : config;
}

/** A bug must not seem to vanish because a command fell back to the reference. */
export function withConfig<F extends Given>(flags: F, ...more: (keyof Config & keyof F)[]): F {
  const config = configFor(flags);
  const keys = ['subject', 'adapter', 'startupTimeout', 'stepTimeout', ...more] as const;
  return { ...Object.fromEntries(keys.map((key) => [key, config[key]])), ...flags };
}
