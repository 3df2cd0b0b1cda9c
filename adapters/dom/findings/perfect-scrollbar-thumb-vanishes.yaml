scrollproof: 1
id: dom.perfect-scrollbar-thumb-vanishes
name: The thumb is still there when the content is longer than the view's height squared
covers: [view.thumb-visible]
description: >-
  perfect-scrollbar 1.5.6 rounds the thumb's length down, and by default has no smallest length (its option
  minScrollbarLength sets one). In a view 150 high the thumb is 1 long for content of 22500, and 0 for 22501.
  Confirmed without the adapter, in a bare page: the thumb's box is 0 high, and a screenshot shows an empty rail.
needs: [vertical]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 100, 22501] }
