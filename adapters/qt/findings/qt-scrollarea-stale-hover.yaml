scrollproof: 1
id: qt-scrollarea-stale-hover
name: The wheel leaves the old row hovered
description: >-
  In Qt 6.12.1, QScrollArea sends no leave or enter event when its content moves under a still
  pointer, so the old child stays underMouse() until the pointer moves. Confirmed without the
  adapter, in a plain PySide6 program under Xvfb with input from xdotool: after one notch over a
  column of buttons, button 0 was underMouse() while QApplication.widgetAt() gave button 3.
covers: [view.hover]
needs: [vertical, wheel, hover]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.viewport, at: [0, 0], offset: [30, 8] }
  - wheel: 1
