scrollproof: 1
id: fyne-clipped-inner-takes-input
name: An inner view takes a press and the wheel where the outer one has cut it off
description: >-
  In the hit test of Fyne v2.7.1 an inner Scroll's clip replaces the outer one's, and is not
  intersected with it. Confirmed without the adapter, in a plain Go program with Fyne's test package:
  a tap 80 above the outer view pressed a hidden button, and the wheel there scrolled the inner view.
covers: [view.clipped-press]
needs: [vertical, pointer, presses, nesting]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [280, 260, 220, 900] }
  - { new: view, as: inner, in: v, args: [170, 160, 80, 900] }
  - { call: v.scrollTo, args: [0, 120] }
  - { click: inner.viewport, at: [0.3, 0.05] }
