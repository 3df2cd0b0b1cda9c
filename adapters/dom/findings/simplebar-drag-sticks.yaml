scrollproof: 1
id: dom.simplebar-drag-sticks
name: A click on the thumb, in the corner of the two bars, leaves no drag behind
covers: [view.release-ends-drag]
description: >-
  In SimpleBar 6.3.3 the two tracks overlap in the corner, so a press there on one thumb is also a press on the other
  track. That cancels the pointerdown, and the browser then sends no mouseup to end the drag. The thumb follows the
  pointer with no button held, and the content takes neither hover nor wheel. Confirmed without the adapter, in a
  bare page: after the release the class simplebar-dragging stays, and a move takes scrollTop from 750 to 354.
needs: [vertical, horizontal, pointer]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { click: v.vertical.thumb, at: [0.5, 0.85] }
  - moveBy: [0, -60]
