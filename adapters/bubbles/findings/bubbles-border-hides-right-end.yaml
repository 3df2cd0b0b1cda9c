scrollproof: 1
id: bubbles-border-hides-right-end
name: With a border, the last two columns cannot be reached
description: >-
  bubbles v2.2.2 counts the style's frame in the largest vertical offset, but not in the horizontal one.
  Confirmed without the adapter, in a plain Go program: after SetXOffset(1000), View does not show the
  last two characters of a long line.
covers: [view.range]
needs: [horizontal]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 700, 80] }
