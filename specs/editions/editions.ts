/**
 * What each edition of the suite knew. An expected-failures file names its edition, and is not
 * failed by a check that came later. The laws know nothing of this.
 */
import type { Wording } from '../../harness/base/wording.js';
import type { Finding } from '../../harness/play/Result.js';
import { FIRST_EDITION, POLICIES_ONCE_BUGS } from './firstEdition.js';
import type { Condition } from './firstEdition.js';
import secondEdition from './secondEdition.json' with { type: 'json' };

export const EDITION = 3;

/** Every code of the second edition, with the words that its files pin. Never edit that file. */
export const releasedWording: Wording = secondEdition;

/** `meets` says whether the failure lies within what the first edition checked of it. */
export function editionOf(
  kind: string,
  code: string,
  meets: (condition: Condition) => boolean = () => false,
): Pick<Finding, 'since' | 'wasExpected'> {
  const known = kind === 'view' ? FIRST_EDITION[code] : undefined;
  const condition = (each: Condition | true | undefined): boolean =>
    each === true || (each !== undefined && meets(each));
  if (condition(known?.asLaw)) return {};
  if (condition(known?.asExpectation)) return { since: 2, wasExpected: true };
  return { since: code in releasedWording ? 2 : EDITION };
}

export function wasOnceABug(clause: string, policy: string): boolean {
  return POLICIES_ONCE_BUGS[clause] === policy;
}
