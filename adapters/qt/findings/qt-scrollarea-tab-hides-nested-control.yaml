scrollproof: 1
id: finding.qt-scrollarea.tab-hides-nested-control
name: Tab to a control in an inner area scrolls that area out of sight
description: >-
  In Qt 6.12.1 the outer QScrollArea follows the focus before the inner one does, and so goes to where the control was
  before the inner one scrolled. Confirmed without the adapter, in a plain PySide6 program with two buttons in a nested
  area that showed whole: after Tab to the far one, the outer offset was 535, and the button with the focus lay 448
  above the outer viewport, with an empty visibleRegion().
covers: [view.focus-reveals]
needs: [vertical, focus, nesting]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 200, 2000] }
  - { new: view, as: inner, in: v, args: [150, 120, 80, 900] }
  - { call: inner.focus, args: [10, 600, 30, 30] }
