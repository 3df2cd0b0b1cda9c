scrollproof: 1
id: textual-page-down-stops-following
name: Page Down at the end stops a view from following its end
description: >-
  Textual 8.2.8 releases its anchor at Page Down, though the view is at its end and does not move.
  8.2.4 mended the same for the wheel. Confirmed without the adapter, with an anchored VerticalScroll
  under run_test: after the key and 20 more lines, scroll_y is 77 of 97.
covers: [view.follows-end]
needs: [vertical, keys, follow-end]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 900] }
  - { call: v.followEnd }
  - { key: PageDown }
  - { call: v.setContentSize, args: [80, 1100] }
