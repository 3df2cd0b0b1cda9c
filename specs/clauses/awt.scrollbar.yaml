scrollproofClauses: 1
family: AWT Scrollbar
source: The API page of java.awt.Scrollbar
clauses:
  defaults:
    strength: required
    rule: A new bar is vertical, with value 0, visible amount 10, range 0 to 100, unit increment 1 and block increment 10.
  construct-orientation:
    strength: required
    rule: The one-argument constructor sets the orientation and leaves the other defaults.
  construct-values:
    strength: required
    rule: The five-argument constructor takes orientation, value, visible amount, minimum and maximum, and repairs them as setValues does.
  orientation:
    strength: required
    rule: The orientation is HORIZONTAL or VERTICAL; any other throws IllegalArgumentException and changes nothing.
  peer:
    strength: required
    rule: Creating the peer changes none of the bar's values.
  set-values:
    strength: required
    rule: setValues sets value, visible amount, minimum and maximum together, so that none is limited by an old one.
  maximum-above-minimum:
    strength: required
    rule: After setValues the maximum is greater than the minimum.
  span-fits:
    strength: required
    rule: The maximum less the minimum is at most 2147483647.
  visible-positive:
    strength: required
    rule: The visible amount is at least 1.
  visible-within-span:
    strength: required
    rule: The visible amount is at most the maximum less the minimum.
  value-from-minimum:
    strength: required
    rule: The value is not less than the minimum.
  largest-value:
    strength: required
    rule: The value is at most the maximum less the visible amount.
    difference:
      documented: JDK 1.1's page lets the value reach the maximum; today's stops it at maximum − visible.
      original: It stops at maximum − visible.
      follows: today's page; the 1.1 rules are the kind awt11.scrollbar
  repair-order:
    strength: original
    rule: setValues repairs the minimum first, then the maximum, the visible amount and the value, and no sum wraps.
    source: The original, as run
  set-minimum:
    strength: required
    rule: setMinimum sets the minimum, and the other values give way to it.
  minimum-limit:
    strength: required
    rule: A minimum of 2147483647 becomes 2147483646.
  set-maximum:
    strength: required
    rule: setMaximum sets the maximum, and the other values give way to it.
  maximum-limit:
    strength: required
    rule: A maximum of -2147483648 becomes -2147483647.
  set-visible:
    strength: required
    rule: setVisibleAmount keeps the amount between 1 and the span, and the value gives way to it.
  increments:
    strength: required
    rule: The unit and block increments are kept as set, but are at least 1.
  deprecated:
    strength: required
    rule: getVisible and the line and page increments are other names for the visible amount and the unit and block increments.
  adjusting-property:
    strength: required
    rule: valueIsAdjusting can be set and read by a program.
  param-string:
    strength: original
    rule: paramString gives the bounds, whether it is hidden or disabled, the four values, the orientation and whether it is adjusting.
    source: The original, as run
  accessible:
    strength: required
    rule: The accessible context has the role of a scroll bar, and gives its value, minimum and maximum.
  accessible-set:
    strength: original
    rule: The accessible value can be set to a whole number, within the bar's limits; anything else is refused.
    source: The original, as run
  accessible-states:
    strength: original
    rule: The accessible states give the orientation, ENABLED while it is enabled and BUSY while it is adjusting.
    source: The original, as run
  component:
    strength: required
    rule: As a component it has bounds, a preferred size, and flags for enabled and visible.
    source: The API page of java.awt.Component
  listeners:
    strength: required
    rule: Listeners can be added and removed; each registered one hears every change that a person makes.
  null-listener:
    strength: required
    rule: Adding or removing null, or removing a listener that is not there, does nothing.
  get-listeners:
    strength: required
    rule: getAdjustmentListeners and getListeners give the registered listeners, or none; a type that is no listener throws ClassCastException.
  listener-twice:
    strength: original
    rule: A listener that is added twice hears twice, and one removal takes one of the two.
    source: The original, as run
  silent-setters:
    strength: required
    rule: No setter sends an event.
  event-types:
    strength: required
    rule: An arrow sends UNIT_DECREMENT or UNIT_INCREMENT and the track BLOCK_DECREMENT or BLOCK_INCREMENT, as the value falls or rises, with the new value.
    difference:
      documented: The left or top arrow sends UNIT_INCREMENT, and the track before the thumb BLOCK_INCREMENT.
      original: They send UNIT_DECREMENT and BLOCK_DECREMENT, and the value falls.
      follows: the original; the text has them reversed
  legacy-names:
    strength: required
    rule: "The five types replace JDK 1.0's SCROLL_LINE_UP (unit decrement), SCROLL_LINE_DOWN, SCROLL_PAGE_UP (block decrement), SCROLL_PAGE_DOWN and SCROLL_ABSOLUTE."
    difference:
      documented: 'The increments replace SCROLL_LINE_UP and SCROLL_PAGE_UP.'
      original: 'The decrements do.'
      follows: 'the original; this is the same reversal as that of the types'
  drag-only-changes:
    strength: required
    rule: 'A move of a drag that leaves the value the same sends nothing.'
    difference:
      documented: 'An event tells of a change of the value.'
      original: 'On X11 every move of a drag sends TRACK.'
      follows: 'the documentation'
  drag-never-wraps:
    strength: required
    rule: 'A drag past an end of a range near the 32-bit limit stops at that end.'
    difference:
      documented: 'A drag moves the value with the thumb.'
      original: 'On X11 the value wraps, and jumps to the other end.'
      follows: 'the documentation'
  home-key:
    strength: required
    rule: 'Home goes to the minimum, also when that is negative.'
    source: A law of any scroll view
    difference:
      documented: 'Nothing.'
      original: 'On X11 Home goes to 0 when the minimum is negative.'
      follows: 'the law view.key-direction, and the start of the range'
  arrows:
    strength: required
    rule: A click on an arrow moves the value by the unit increment, as far as the range allows.
  track:
    strength: required
    rule: A click on the track moves the value toward the pointer by the block increment, as far as the range allows.
  step-never-wraps:
    strength: required
    rule: A step that would pass the 32-bit limit stops at the end of the range.
    difference:
      documented: The increment is added to the value.
      original: On X11 the sum wraps, and the value jumps to the other end.
      follows: the documentation
  no-event-at-end:
    strength: original
    rule: An arrow at its end of the range, and a press on the thumb, send nothing.
    source: The original, as run
  hold-repeats:
    strength: original
    rule: A held arrow steps once, waits, and then repeats until the release.
    source: The original, as run
  hold-stops:
    strength: required
    rule: 'A held track repeats until the thumb reaches the pointer, and does not turn back.'
    source: A law of any scroll view
    difference:
      documented: 'Nothing.'
      original: 'On X11 it pages on past the pointer, to the end.'
      follows: 'the law view.track-hold-stops'
  drag:
    strength: required
    rule: Dragging the thumb moves the value with it, as far as either end.
  drag-events:
    strength: original
    rule: A drag sends TRACK, adjusting, for each new value, and then one TRACK that is not adjusting on the release.
    source: The original, as run
  adjusting-in-drag:
    strength: required
    rule: valueIsAdjusting is true while a drag is changing the value, and false after it.
    difference:
      documented: getValueIsAdjusting is true while a person changes the value.
      original: On X11 the events say so, but the property stays false.
      follows: the documentation
  capture:
    strength: original
    rule: A drag goes on when the pointer leaves the bar, and ends wherever the button is released.
    source: The original, as run
  other-input:
    strength: original
    rule: The wheel, the middle and right buttons, and presses beside the bar do nothing.
    source: The original, as run
  disabled:
    strength: required
    rule: A disabled or hidden bar takes no input, but a program can still set it.
    source: The API page of java.awt.Component
  page-keys:
    strength: required
    rule: Page Up and Page Down move the value as a click in the track before and after the thumb does.
  other-keys:
    strength: original
    rule: Both pairs of arrow keys step by a unit; Home and End go to the ends; other keys do nothing.
    source: The original, as run
  key-events:
    strength: required
    rule: A key sends the type of the click that it equals; Home and End send TRACK.
    difference:
      documented: Page Up and Page Down equal a click in the track.
      original: On X11 every key moves by the right amount, but reports the type of the last click, or none of the five before any, even when nothing moved.
      follows: the documentation
  focus:
    strength: original
    rule: Keys go to the bar that was last pressed or that asked for the focus.
    source: The original, as run
