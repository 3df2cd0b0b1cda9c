import { statSync } from 'node:fs';
import { InputError } from '../../harness/base/errors/InputError.js';
import type { Shard } from '../../harness/play/results/Report.js';
import { digestOf, parseShard, takeShard } from '../../harness/play/results/shards.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { loadSuite, withProfileFolders } from '../../specs/suite.js';
import { isFiltered, select } from '../select.js';
import type { RunSettings } from './runOptions.js';

export interface Plan {
  /** All that the paths hold, before any filter or shard. */
  readonly loaded: readonly Scenario[];
  readonly scenarios: readonly Scenario[];
  readonly shard?: Shard;
}

/** Everything that can be wrong with the input is found here, before a subject starts. */
export function planRun(settings: RunSettings): Plan {
  if (settings.frame !== undefined && !settings.update)
    throw new InputError('--frame goes with --update.');
  if (settings.updateExpectedFailures && settings.expectedFailures === undefined) {
    throw new InputError('--update-expected-failures needs --expected-failures FILE.');
  }
  const loaded = loadSuite(settings.paths, settings.id ? [] : settings.clause);
  const selected = select(loaded, settings);
  if (settings.prune) requireFullRun(settings);
  if (settings.shard === undefined) return { loaded, scenarios: selected };
  const shard = {
    ...parseShard(settings.shard),
    total: selected.length,
    selection: digestOf(selected),
  };
  return { loaded, scenarios: takeShard(selected, shard), shard };
}

function requireFullRun(settings: RunSettings): void {
  const namesFiles = settings.paths
    .flatMap(withProfileFolders)
    .some((path) => !statSync(path).isDirectory());
  if (isFiltered(settings) || settings.shard !== undefined || settings.bail || namesFiles) {
    throw new InputError(
      '--prune needs a full run: whole folders, with no filter, --shard or --bail.',
    );
  }
}
