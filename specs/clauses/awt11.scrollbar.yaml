scrollproofClauses: 1
family: AWT Scrollbar of JDK 1.1
source: The JDK 1.1 API page of java.awt.Scrollbar
clauses:
  construct:
    strength: required
    rule: A bar is vertical unless it is given an orientation, and an illegal one throws IllegalArgumentException.
  largest-value:
    strength: required
    rule: The value runs from the minimum to the maximum itself, whatever the visible amount.
  maximum-from-minimum:
    strength: required
    rule: A maximum below the minimum becomes the minimum.
  setters:
    strength: required
    rule: Each setter sets its own value, and keeps the four consistent as setValues does.
  track-width:
    strength: required
    rule: The track stands for the range plus the visible amount, so at the maximum the thumb touches its end.
  page:
    strength: required
    rule: A page is the visible amount, until a block increment is set.
  gestures:
    strength: required
    rule: The arrows step by the unit increment, a drag reaches the maximum, and listeners hear of both.
