scrollproof: 1
id: textual-thumb-returns-stale
name: A bar that comes back has its thumb where it was before it went
description: >-
  Textual 8.2.8 tells a bar of a new offset only while the bar shows. When the content shrinks to fit,
  the bar goes and then the offset becomes 0, so the bar returns with its old position, and a drag
  starts from there. Confirmed without the adapter, in an app under run_test: scroll_y is 0 while
  vertical_scrollbar.position is 33.
covers: [view.thumb-start]
needs: [vertical, clamping]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 900] }
  - { call: v.scrollTo, args: [0, 330] }
  - { call: v.setContentSize, args: [80, 80] }
  - { call: v.setContentSize, args: [80, 900] }
