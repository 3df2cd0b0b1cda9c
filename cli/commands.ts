import type { Command } from './Command.js';
import { adapter } from './commands/adapter.js';
import { compare } from './commands/compare.js';
import { convert } from './commands/convert.js';
import { coverage } from './commands/coverage.js';
import { faults } from './commands/faults.js';
import { fuzz } from './commands/fuzz.js';
import { shrink } from './commands/shrink.js';
import { init } from './commands/init.js';
import { record } from './commands/record.js';
import { merge } from './commands/merge.js';
import { replay } from './commands/replay.js';
import { run } from './commands/run.js';

export const COMMANDS: readonly Command[] = [
  run,
  replay,
  record,
  compare,
  fuzz,
  shrink,
  init,
  adapter,
  convert,
  merge,
  coverage,
  faults,
];
