scrollproofClauses: 1
family: AWT ScrollPane
source: The API page of java.awt.ScrollPane
clauses:
  defaults:
    strength: required
    rule: A new pane is 100 by 100, shows its bars as needed, and scrolls with the wheel.
  policy:
    strength: required
    rule: The policy is one of the three; any other throws IllegalArgumentException.
  as-needed:
    strength: required
    rule: As needed, a bar shows only when the child's preferred size exceeds the room inside the border, and the insets follow.
  forced-bar:
    strength: original
    rule: One bar can force the other, by the room that it takes.
    source: The original, as run
  always:
    strength: required
    rule: With SCROLLBARS_ALWAYS both bars show, whatever the sizes.
  never:
    strength: required
    rule: With SCROLLBARS_NEVER no bar shows, and a program can still scroll.
  viewport:
    strength: required
    rule: The viewport is the pane less its insets, which hold the border and the bars that show.
  bar-sizes:
    strength: required
    rule: The bars' sizes can be read whether they show or not.
  never-sizes:
    strength: original
    rule: With SCROLLBARS_NEVER both bar sizes read 0.
    source: The original, as run
  metrics:
    strength: platform
    rule: The border, the bars' thickness and the wheel's distance are the platform's; the reference has X11's 1, 17 and 3.
    source: The original on X11
  one-child:
    strength: required
    rule: Adding a child removes the one before it.
  bad-child:
    strength: required
    rule: A pane cannot hold null, itself or a pane that holds it.
    source: The API page of java.awt.Container
  layout:
    strength: required
    rule: doLayout, and its old name layout, give the child its preferred size.
  stretch:
    strength: original
    rule: A child that is smaller than the viewport is stretched to it.
    source: The original, as run
  no-layout-manager:
    strength: required
    rule: setLayout throws AWTError.
  param-string:
    strength: original
    rule: paramString gives the position, the insets, the policy and whether the wheel scrolls.
    source: The original, as run
  accessible:
    strength: required
    rule: The accessible context has the role of a scroll pane, and is made once.
  position:
    strength: required
    rule: The scroll position is the point of the child at the viewport's corner, and is the two adjustables' values.
  closest-position:
    strength: required
    rule: A position beyond 0, or beyond the child's size less the viewport's, becomes the closest legal one.
  needs-child:
    strength: required
    rule: Without a child, or with a null point, the position throws NullPointerException.
  layout-clamps:
    strength: required
    rule: When layout makes the position illegal, it becomes the closest legal one.
  bar-goes-away:
    strength: required
    rule: When one bar goes away, the other axis keeps its position.
    difference:
      documented: The position moves to the closest valid one.
      original: On X11 both axes scroll to the pane's own x and y in its parent, which is often 0.
      follows: the documentation
  adjustables:
    strength: required
    rule: Each axis has an adjustable, whose minimum is 0, whose maximum is the child's size and whose visible amount is the viewport's.
  block-increment:
    strength: original
    rule: Layout sets each block increment to nine tenths of the viewport, rounded down and at least 1, and leaves the unit increment.
    source: The original, as run
  read-only:
    strength: original
    rule: An adjustable's setMinimum, setMaximum and setVisibleAmount throw AWTError.
    source: The original, as run
  program-event:
    strength: original
    rule: An adjustable sends TRACK when a program changes its value or its adjusting flag.
    source: The original, as run
  wheel:
    strength: required
    rule: The wheel scrolls the pane unless wheel scrolling is turned off.
  wheel-increment:
    strength: required
    rule: The wheel's distance follows the adjustable's unit increment.
  wheel-axis:
    strength: original
    rule: The wheel scrolls vertically, with shift or without, unless only the horizontal bar shows.
    source: The original, as run
  bars:
    strength: required
    rule: "The pane's bars scroll it: an arrow by a unit, the track by a block, and the thumb as far as it is dragged."
  adjusting-in-drag:
    strength: required
    rule: An adjustable is adjusting while its thumb is dragged.
    source: The API page of java.awt.ScrollPaneAdjustable
    difference:
      documented: getValueIsAdjusting is true while a person changes the value.
      original: On X11 the adjustable is never adjusting during a drag.
      follows: the documentation
  clips:
    strength: required
    rule: 'The child is moved and clipped: a press reaches it only inside the viewport, at the scrolled point.'
  disabled:
    strength: required
    rule: A disabled pane takes no input.
    source: The API page of java.awt.Component
  nested:
    strength: original
    rule: The wheel goes to the innermost pane under the pointer that has wheel scrolling on.
    source: The original, as run
  never-moves-child:
    strength: required
    rule: 'With SCROLLBARS_NEVER, scrolling by program moves the child on both axes.'
    difference:
      documented: 'The pane moves and clips the child.'
      original: 'On X11 the position reads as set, but the child does not move sideways.'
      follows: 'the documentation'
