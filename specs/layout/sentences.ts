import { sayingsOf } from '../../harness/base/wording.js';

/** How each failure of a layout is told. A sentence may be reworded; its code and the names of its values may not. */
export const SENTENCES = {
  // The boxes and their rules
  'unknown-box': 'it gives a box {box}, which the tree does not have',
  'box-missing': '{box} is missing',
  'box-not-finite': '{box} is not finite',
  'wrong-root': 'root is {span}, not {due}',
  'rule-broken': '{box}.{edge} is {actual}, and its rule says {rule}{@due:due}',
  'size-rounded-toward-zero':
    '{box} is {size} long from {from} to {to}, as its edges are rounded toward zero',
  'unrelated-box-moves': '{box} does not lean on this change, and went from {from} to {to}',
  '@due': ', which is {due}',

  // Other ways to the same tree, and errors
  'not-finite-in-cycle': 'in a cycle, {box} is not finite',
  'depends-on-history': '{box} has {span}, but {other} in a tree that {@way:way}',
  'stack-overflows': '{method} threw {error}{@inTree:way}',
  'throws-without-cycle': '{method} threw {error}{@inTree:way}, though the rules have no cycle',
  '@inTree': ', in a tree that {@way:way}',
  '@way.read-again': 'is read once more',
  '@way.read-at-end': 'had the same calls, and was read only at the end',
  '@way.read-before-change':
    'had the same calls, and was read only before its first change and at the end',
  '@way.read-every-second': 'had the same calls, and was read after every second change',
  '@way.built-anew': 'was built anew to the same description',
  '@way.rules-reversed': 'was given the same rules, the last first',
} as const;

export const said = sayingsOf<typeof SENTENCES>();
