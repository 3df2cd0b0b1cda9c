import type { Wording } from '../base/wording.js';
import type { Catalogue } from '../scenario/Catalogue.js';
import type { Study } from './Watcher.js';

/** What the suite gives the runner, which knows no kind and no rule of its own. */
export interface Rules {
  readonly catalogue: Catalogue;
  /** By the name of each kind that brings a watcher. */
  readonly studies: ReadonlyMap<string, () => Study>;
  /** Goes up with each release whose checks find more. */
  readonly edition: number;
  /** The sentences that stored files have, from before failures had codes. */
  readonly releasedWording: Wording;
}
