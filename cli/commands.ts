import type { Command } from './Command.js';

export interface ListedCommand {
  /** In yargs's notation, such as `run [paths..]`. */
  readonly usage: string;
  readonly summary: string;
  /** A command's code is loaded when it is chosen. */
  load(): Promise<{ default: Command }>;
}

export const COMMANDS: readonly ListedCommand[] = [
  {
    usage: 'check [pages..]',
    summary: 'Judge every scrolling area of web pages, by URL or file',
    load: () => import('./commands/check.js'),
  },
  {
    usage: 'run [paths..]',
    summary: 'Play scenario files or folders, or the bundled suite, and give a verdict',
    load: () => import('./commands/run.js'),
  },
  {
    usage: 'replay <file>',
    summary: 'Play a scenario or recording, and show each step with what it changed',
    load: () => import('./commands/replay.js'),
  },
  {
    usage: 'record <scene>',
    summary: 'Play a scene or open a web page, and then record a person or a script working it',
    load: () => import('./commands/record.js'),
  },
  {
    usage: 'compare <subjects..>',
    summary: 'Play the suite on several subjects, and print clauses against subjects',
    load: () => import('./commands/compare.js'),
  },
  {
    usage: 'diff <old> <new>',
    summary: 'Say which findings are new, mended and unchanged between two JSON reports',
    load: () => import('./commands/diff.js'),
  },
  {
    usage: 'fuzz [page]',
    summary: 'Play random sequences, and save each failure as a minimal scenario',
    load: () => import('./commands/fuzz.js'),
  },
  {
    usage: 'shrink <file>',
    summary:
      'Cut a failing scenario or recording down to the fewest steps and smallest numbers that fail',
    load: () => import('./commands/shrink.js'),
  },
  {
    usage: 'init [language]',
    summary:
      'Write a CI job, and a starter adapter (typescript, the default, python, go, rust, java, list or layout) or a config (web)',
    load: () => import('./commands/init.js'),
  },
  {
    usage: 'adapter <check> [which]',
    summary: '"adapter check": test an adapter, and not its library, against the protocol',
    load: () => import('./commands/adapter.js'),
  },
  {
    usage: 'convert <from> <to>',
    summary: 'Write a scenario in another form: .yaml, .json, .jsonl, or the binary .sprec',
    load: () => import('./commands/convert.js'),
  },
  {
    usage: 'merge <reports..>',
    summary: 'Join the JSON reports of all shards of one run',
    load: () => import('./commands/merge.js'),
  },
  {
    usage: 'coverage [paths..]',
    summary: 'Print each clause with the scenarios that cover it; fail if one has none',
    load: () => import('./commands/coverage.js'),
  },
  {
    usage: 'faults',
    summary: 'Measure the suite: what catches each seeded bug, and whether correct designs pass',
    load: () => import('./commands/faults.js'),
  },
];
