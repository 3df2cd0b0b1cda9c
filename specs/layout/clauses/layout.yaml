scrollproofClauses: 1
family: Any anchor layout
source: A law of any anchor layout
clauses:
  boxes:
    strength: required
    rule: The root has its size. Each box that is judged is there and finite, and a box that was removed is gone.
  rules-hold:
    strength: required
    rule: Each rule holds, on both axes and at any depth. Where nothing has a fraction it holds exactly, and elsewhere within the subject's rounding.
  edges-meet:
    strength: required
    rule: Edges that are tied with no offset meet exactly, also when they are rounded to whole pixels.
  same-size-anywhere:
    strength: required
    rule: A box whose size is a whole number keeps it when its edges lie on both sides of zero. A miss is minor.
  follows-resize:
    strength: required
    rule: After a resize of the root each rule holds again, at the first reading.
  follows-edit:
    strength: required
    rule: After a rule or a box is changed, replaced or removed, each rule holds again, at the first reading.
  leaves-others:
    strength: required
    rule: A change moves no box that does not lean on it, and nothing on the other axis.
  any-order:
    strength: required
    rule: The boxes do not depend on the order in which their rules were given.
  any-reading:
    strength: required
    rule: The boxes do not depend on when, or how often, they were read.
  no-history:
    strength: required
    rule: After any edits and resizes, the tree equals a new one that is built to the same description.
  no-false-cycle:
    strength: required
    rule: Rules that have no cycle are never refused. Two paths to one box are no cycle, and nor are two boxes that lean on each other on different axes.
  cycle-ends:
    strength: required
    rule: A true cycle is refused, or gives finite boxes. It never hangs, and never overflows the stack.
  recovers:
    strength: required
    rule: Once a cycle is broken, or a refused rule is replaced, each rule holds again.
  finishes:
    strength: required
    rule: Long chains, deep trees and wide fans are laid out, with no overflow of the stack.
  policy-rounding:
    strength: required
    rule: An engine may keep fractions, round them or cut them off.
  policy-negative-size:
    strength: required
    rule: Where the far edge lies before the near one, the size may be negative or empty, or be refused.
  policy-too-many:
    strength: required
    rule: Of three rules on one axis, any may be dropped, or the third be refused.
  policy-too-few:
    strength: required
    rule: A box with fewer than two rules on an axis may lie anywhere on it.
  policy-cycle:
    strength: required
    rule: A true cycle may be refused, or give boxes.
  policy-mutual:
    strength: required
    rule: Two boxes that lean on each other on one axis, with no edge that leans on itself, may be solved or be taken for a cycle.
