scrollproof: 1
id: qt-scrollbar-negative-track
name: A bar shorter than its arrows has a track of negative length
description: >-
  In Qt 6.12.1 with the Fusion style, QStyle.subControlRect() gives the groove and the slider a
  negative length when the bar is shorter than its two 14-pixel arrows. Only code that reads these
  rectangles is affected: the bar still looks right, and Qt's hit test passes them over. Confirmed
  without the adapter, in a plain PySide6 program: a bar 20 high has the slider (0, 14, 14, -8).
covers: [view.finite]
needs: [vertical]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 20, 100, 900] }
