scrollproof: 1
id: textual-second-bar-missing
name: Content that only the vertical bar hides gets no bar of its own
description: >-
  Textual 8.2.8 remembers which bars it has just switched to, so that they do not flicker, and then
  skips the check whether one bar makes the other necessary. It does so after a real change of content
  too. Confirmed without the adapter, in an app under run_test: max_scroll_x is 2 while
  show_horizontal_scrollbar is False, so neither keys nor wheel reach those columns.
covers: [view.bar-when-needed]
needs: [vertical, horizontal, auto-hide]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [200, 200, 80, 80] }
  - remember: { width: v.viewport.width }
  - { call: v.setContentSize, args: [80, 900] }
  - { call: v.setContentSize, args: [{ read: width }, 900] }
