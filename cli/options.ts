import { InputError } from '../harness/base/errors/InputError.js';
import { STRENGTHS } from '../harness/scenario/Catalogue.js';
import { DEFAULT_DEADLINES } from '../harness/subjects/Subject.js';
import type { Deadlines } from '../harness/subjects/Subject.js';
import type { Flags } from './Command.js';

export const DEFAULT_OUTPUT = 'scrollproof-output';

const MAX_SECONDS = 86_400;

export const deadlineOptions = {
  startupTimeout: {
    type: 'number',
    describe: `Seconds that an adapter may take to start (default ${DEFAULT_DEADLINES.startupMs / 1000})`,
  },
  stepTimeout: {
    type: 'number',
    describe: `Seconds that an adapter may take to reply (default ${DEFAULT_DEADLINES.stepMs / 1000})`,
  },
} as const;

export const subjectOptions = {
  subject: {
    type: 'string',
    describe: 'A subject by name, or a JavaScript or TypeScript module (default: reference)',
  },
  adapter: { type: 'string', describe: 'A command that speaks the adapter protocol' },
  ...deadlineOptions,
} as const;

export const configOption = {
  config: {
    type: 'string',
    describe: 'A config file, or "none" (default: ./scrollproof.config.yaml or .json)',
  },
} as const;

export const filterOptions = {
  name: {
    type: 'strings',
    alias: 'filter',
    describe: 'Only scenarios whose name or id contains this',
  },
  clause: {
    type: 'strings',
    describe: 'Only scenarios that cover this clause, or one under this prefix',
  },
  id: { type: 'strings', describe: 'Only the scenario with exactly this id' },
} as const;

export const goldenOptions = {
  goldenDir: {
    type: 'string',
    isPath: true,
    describe: 'Where goldens live (default: ./golden; the bundled suite has its own)',
  },
} as const;

export const holdOption = {
  holdTo: {
    type: 'string',
    choices: STRENGTHS,
    describe: 'Fail on clauses down to this strength (default: what the subject declares)',
  },
} as const;

export const jobsOption = {
  jobs: {
    type: 'number',
    describe: 'Check this many pages at once (default: one for each core, up to 8)',
  },
} as const;

export const strictOption = {
  strict: { type: 'boolean', describe: 'Minor findings fail too' },
} as const;

export const reporterOption = {
  reporter: {
    type: 'strings',
    describe:
      'console, json, junit, tap, github, markdown, html, badge or findings; NAME=FILE writes a file. May be repeated',
  },
} as const;

export function deadlinesOf({
  startupTimeout,
  stepTimeout,
}: Flags<typeof deadlineOptions>): Deadlines {
  const toMs = (flag: string, seconds: number | undefined, usual: number): number => {
    if (seconds === undefined) return usual;
    if (seconds > 0 && seconds <= MAX_SECONDS) return seconds * 1000;
    throw new InputError(`${flag} takes seconds, above 0 and up to ${MAX_SECONDS}.`);
  };
  return {
    startupMs: toMs('--startup-timeout', startupTimeout, DEFAULT_DEADLINES.startupMs),
    stepMs: toMs('--step-timeout', stepTimeout, DEFAULT_DEADLINES.stepMs),
  };
}

export function wholeFlag(
  flag: string,
  value: number | undefined,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most))
    return value;
  throw new InputError(
    `${flag} takes a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ''}, not ${value}.`,
  );
}
