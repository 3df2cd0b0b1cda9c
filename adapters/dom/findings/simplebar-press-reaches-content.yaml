scrollproof: 1
id: dom.simplebar-press-reaches-content
name: A press on the thumb does not reach the content under it
covers: [view.clipped-press]
description: >-
  The bars of SimpleBar 6.3.3 have pointer-events none. It stops the pointerdown of a press on them, but not the
  mousedown that follows. Confirmed without the adapter, in a bare page: a press on the thumb gives the content a
  mousedown, and gives the focus to a text field that lies under the thumb.
needs: [vertical, pointer, presses]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 200, 900] }
  - click: v.vertical.thumb
