scrollproof: 1
id: dom.perfect-scrollbar-thumb-stops-short
name: The thumb reaches the end in a view 126.6 high
covers: [view.thumb-end]
description: >-
  perfect-scrollbar 1.5.6 rounds the view's height down where the browser rounds it up, and so takes the range to be
  one longer than it is. The thumb stops a pixel short. Confirmed without the adapter, in a bare page: at the
  largest scrollTop, 1092, the thumb's box ends at 145 and the rail's at 146.
needs: [vertical, fractional-sizes]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 126.6, 100, 1219] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
