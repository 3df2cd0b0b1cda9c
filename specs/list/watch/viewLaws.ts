/** How each law of a view is made fair to a range that is only an estimate. */
import type { ViewLaw } from '../../view/laws/law.js';
import { LAWS_IN_RIG } from '../../view/laws/laws.js';
import type { Moment } from '../../view/watch/Moment.js';

/** What is known of the request that is being judged. */
export interface Footing {
  /** In this gesture no row was measured: the range stayed, and the rows moved as the offset did. */
  isSteady: boolean;
  /** Its steps end on rows, or leave room for a header, and those differ in height. */
  hasUnevenSteps: boolean;
  /** Rows showed both before the request and after it, so their true position is known. */
  isPlaced: boolean;
  follows: boolean;
}

const names = (words: string): Set<string> =>
  new Set(words.split(' ').map((name) => `view.${name}`));

/** These hold of the offset and the range as the subject gives them, whatever it has measured. */
const ALWAYS = names(
  'finite viewport bar-when-needed no-phantom-bar same-layout bar-place bars-apart offset-in-range resize-clamps thumb-in-track thumb-visible',
);
/** These too, unless the thumb is held while the range changes. */
const OF_THE_THUMB = names('thumb-start thumb-end thumb-proportional thumb-position');
/** These are about which way the content goes, and are judged by where the rows truly are. */
const BY_THE_ROWS = names(
  'wheel-direction key-direction keys-work track-direction arrows release-ends-drag stray-press wheel-outside axes-independent same-size resize-keeps-place fling-rests policy-fling',
);
/** These are about how far it goes. Like all the rest, they apply while nothing is measured. */
const OF_STEPS = names('page-length step-length even-steps wheel-adds-up wheel-fractions');
/** A list has its own in their place. */
const REPLACED = names(
  'range no-jitter reveal-shows reveal-aligns reveal-least focus-reveals policy-growth',
);

function isAllTheWay({ action }: Moment): boolean {
  return action.op === 'key' && /^(Home|End)$/.test(action.key);
}

function where(
  isFair: (clause: string, moment: Moment) => boolean,
  laws: readonly ViewLaw[],
): ViewLaw[] {
  return laws.map((law) => ({
    ...law,
    check: (moment) => (isFair(law.clause, moment) ? law.check(moment) : undefined),
  }));
}

export function lawsOfOffsets(footing: Footing): ViewLaw[] {
  return where(
    (clause, moment) => {
      if (clause === 'view.keys-work') return isAllTheWay(moment) && footing.isSteady;
      if (ALWAYS.has(clause) || (OF_THE_THUMB.has(clause) && !moment.isAnyButtonDown)) return true;
      return footing.isSteady && !(OF_STEPS.has(clause) && footing.hasUnevenSteps);
    },
    LAWS_IN_RIG.filter(
      ({ clause }) =>
        clause === 'view.keys-work' || !(REPLACED.has(clause) || BY_THE_ROWS.has(clause)),
    ),
  );
}

export function lawsOfRows(footing: Footing): ViewLaw[] {
  return where(
    (clause, moment) =>
      footing.isPlaced &&
      // A press may select a row, and so reveal it.
      !(clause === 'view.stray-press' && moment.hold?.place.region === 'content') &&
      !(clause === 'view.keys-work' && isAllTheWay(moment)) &&
      !(footing.follows && clause === 'view.resize-keeps-place'),
    LAWS_IN_RIG.filter(({ clause }) => BY_THE_ROWS.has(clause)),
  );
}
