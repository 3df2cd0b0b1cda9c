import type { ViewLaw } from '../../specs/view/ViewLaw.js';
import type { Catalogue } from '../scenario/Catalogue.js';

/** What the suite gives the runner, which knows no rule of its own. */
export interface Rules {
  readonly catalogue: Catalogue;
  readonly laws: readonly ViewLaw[];
}
