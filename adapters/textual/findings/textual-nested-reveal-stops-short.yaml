scrollproof: 1
id: textual-nested-reveal-stops-short
name: A child of an inner view that is scrolled already stays out of sight
description: >-
  In Textual 8.2.8, scroll_visible scrolls the outer view only if the inner one was at its start.
  Confirmed without the adapter, with two VerticalScrolls under run_test: the first call brings the
  outer one from 90 to 11, and the second, for a row two further down, leaves it at 90.
covers: [view.reveal-shows]
needs: [vertical, nesting, reveal, reveal-nested]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 200, 2000] }
  - { new: view, as: inner, in: v, args: [150, 120, 80, 900] }
  - { call: inner.scrollTo, args: [0, 500] }
  - { call: v.scrollTo, args: [0, 900] }
  - { call: inner.reveal, args: [10, 620, 30, 30, nearest] }
