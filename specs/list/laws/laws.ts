import { anchorLaws } from './anchorLaws.js';
import { foundLaws } from './foundLaws.js';
import type { ListLaw } from './law.js';
import { pinnedLaws } from './pinnedLaws.js';
import { restLaws } from './restLaws.js';
import { revealLaws } from './revealLaws.js';
import { rowLaws } from './rowLaws.js';

/** Causes before effects: of several laws that one step breaks, only the first is reported. */
export const LIST_LAWS: readonly ListLaw[] = [
  ...restLaws.slice(0, 1),
  ...rowLaws,
  ...foundLaws,
  ...pinnedLaws,
  ...anchorLaws,
  ...revealLaws,
  ...restLaws.slice(1),
];
