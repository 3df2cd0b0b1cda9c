scrollproof: 1
id: qt-scrollarea-stuck-hover
name: A click after scrolling leaves the old row hovered when the pointer moves on
description: >-
  In Qt 6.12.1, if the content moves under a still pointer and a click comes before any move, the
  child that was hovered before gets no leave event even when the pointer moves on. Confirmed
  without the adapter, in a plain PySide6 program under Xvfb with input from xdotool: after a notch,
  a click and two moves, buttons 0 and 8 were both underMouse().
covers: [view.hover]
needs: [vertical, pointer, hover]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.viewport, at: [0, 0], offset: [30, 8] }
  - { call: v.scrollTo, args: [0, 60] }
  - press: left
  - release: left
  - moveBy: [0, 100]
