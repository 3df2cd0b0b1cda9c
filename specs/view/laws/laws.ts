import { amendedForPage } from './amendedForPage.js';
import { contentLaws } from './contentLaws.js';
import { dragLaws } from './dragLaws.js';
import { followLaw } from './followLaw.js';
import { keyLaws } from './keyLaws.js';
import type { ViewLaw } from './law.js';
import { layoutLaws } from './layoutLaws.js';
import { motionLaws, touchPolicies } from './motionLaws.js';
import { pageLaws } from './pageLaws.js';
import { policies } from './policies.js';
import { progressLaw } from './progressLaw.js';
import { finiteLaw, rangeLaws } from './rangeLaws.js';
import { reachLaw } from './reachLaw.js';
import { revealLaws } from './revealLaws.js';
import { stepLaws } from './stepLaws.js';
import { thumbLaws } from './thumbLaws.js';
import { trackLaws } from './trackLaws.js';
import { wheelLaws } from './wheelLaws.js';

/** Causes before effects: of several laws that one step breaks, the first names the finding. */
export const LAWS: readonly ViewLaw[] = [
  finiteLaw,
  reachLaw,
  ...layoutLaws,
  ...rangeLaws,
  followLaw,
  ...thumbLaws,
  progressLaw,
  ...dragLaws,
  ...trackLaws,
  ...wheelLaws,
  ...pageLaws,
  ...keyLaws,
  ...stepLaws,
  ...revealLaws,
  ...motionLaws,
  ...contentLaws,
];

const ALL = [...LAWS, ...policies, ...touchPolicies];

export const LAWS_IN_RIG: readonly ViewLaw[] = ALL.filter((law) => !pageLaws.includes(law));
export const LAWS_ON_PAGE: readonly ViewLaw[] = ALL.map(amendedForPage);
