scrollproof: 1
id: fyne-offset-becomes-nan
name: The offset becomes NaN when the content comes to fit in a drag
description: >-
  In Fyne v2.7.1 a drag divides by the thumb's free track, which is 0 once the content fits. The
  offset and the content's position become NaN. Confirmed without the adapter, in a plain Go program
  that calls the bar's Dragged before and after the content shrinks, as the desktop driver does.
covers: [view.finite]
needs: [vertical, pointer]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { move: v.vertical.thumb }
  - press: left
  - { moveBy: [0, 30] }
  - { call: v.setContentSize, args: [80, 80] }
  - { moveBy: [0, 10] }
