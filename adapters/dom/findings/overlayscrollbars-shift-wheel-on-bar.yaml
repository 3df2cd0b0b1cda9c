scrollproof: 1
id: dom.overlayscrollbars-shift-wheel-on-bar
name: The wheel with Shift scrolls sideways over the horizontal bar too
covers: [view.wheel-direction]
description: >-
  OverlayScrollbars 2.17.1 cancels a turn over a bar, and scrolls the viewport by the event's deltas without a look
  at shiftKey. Chromium on Linux leaves such a turn in deltaY, so the first notch is lost, or scrolls down. Confirmed
  without the adapter, in a bare page: it takes scrollTop to 120, where the browser's own bar takes scrollLeft there.
needs: [horizontal, wheel]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 600, 100] }
  - move: v.horizontal.thumb
  - { wheel: 1, shift: true }
