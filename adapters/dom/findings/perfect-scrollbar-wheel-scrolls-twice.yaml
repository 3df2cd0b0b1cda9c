scrollproof: 1
id: dom.perfect-scrollbar-wheel-scrolls-twice
name: The turn that brings an inner view to its end does not scroll the outer view too
covers: [view.nested-wheel]
description: >-
  perfect-scrollbar 1.5.6 asks whether a view is at its end after it has scrolled it, and then hands the whole turn
  on. One notch of 120 scrolls the inner view by 120 and the outer view by 120 more. Confirmed without the adapter,
  in a bare page, where two of the browser's own scrolling elements leave the outer one at 0.
needs: [vertical, wheel, nesting]
byLaws: true
since: 2
steps:
  - { new: view, as: outer, args: [240, 200, 180, 900] }
  - { new: view, as: inner, in: outer, args: [150, 120, 100, 240] }
  - { call: outer.scrollTo, args: [0, 0] }
  - { call: inner.scrollTo, args: [0, 0] }
  - move: inner.viewport
  - wheel: 1
