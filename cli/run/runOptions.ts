import type { SubjectChoice } from '../../specs/openSubject.js';
import type { Flags } from '../Command.js';
import {
  configOption,
  DEFAULT_OUTPUT,
  filterOptions,
  goldenOptions,
  holdOption,
  reporterOption,
  strictOption,
  subjectOptions,
} from '../options.js';

/** What a config file may set too. Nothing that rewrites files is among them. */
export const configurableOptions = {
  ...subjectOptions,
  ...holdOption,
  ...strictOption,
  ...goldenOptions,
  out: {
    type: 'string',
    isPath: true,
    describe: `Where the pictures of a mismatch go (default: ./${DEFAULT_OUTPUT})`,
  },
  expectedFailures: {
    type: 'string',
    isPath: true,
    describe: 'A file of known failures; they do not fail the run, and an unexpected pass does',
  },
  ...reporterOption,
  verbose: { type: 'boolean', describe: 'List every scenario, and show every finding in full' },
  bail: { type: 'boolean', describe: 'Stop at the first unexpected result' },
  workers: { type: 'number', describe: 'Play in this many processes' },
} as const;

export const runOptions = {
  ...filterOptions,
  ...configurableOptions,
  update: { type: 'boolean', alias: 'u', describe: 'Write the goldens that are missing or differ' },
  frame: { type: 'string', describe: 'With --update, write only the frame of this name' },
  prune: {
    type: 'boolean',
    describe: 'After a full run, remove the goldens that no scenario uses',
  },
  updateExpectedFailures: {
    type: 'boolean',
    describe: "Write this run's failures to the --expected-failures file",
  },
  shard: {
    type: 'string',
    describe: 'Play part i of n, as in 2/4; "merge" joins the JSON reports',
  },
  watch: { type: 'boolean', describe: 'Run again whenever a scenario or the adapter changes' },
  ...configOption,
} as const;

export type RunSettings = Omit<Flags<typeof runOptions>, 'subject'> &
  SubjectChoice & { readonly paths: readonly string[]; readonly excusesRefusals?: boolean };
