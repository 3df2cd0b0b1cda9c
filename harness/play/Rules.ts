import type { Catalogue } from '../scenario/Catalogue.js';
import type { StartWatcher } from './Watcher.js';

/** What the suite gives the runner, which knows no kind and no rule of its own. */
export interface Rules {
  readonly catalogue: Catalogue;
  /** By the name of the kind that brings one. */
  readonly watchers: ReadonlyMap<string, StartWatcher>;
}
