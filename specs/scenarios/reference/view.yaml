scrollproof: 1
id: reference.view-input
name: Every key of the reference's view
covers: [reference.view-input]
needs: [metrics]
steps:
  - { new: view, as: v, args: [214, 114, 600, 900] }
  - key: ArrowDown
  - key: ArrowDown
  - key: ArrowRight
  - key: ArrowRight
  - key: ArrowRight
  - key: a
  - expect: { v.offset: [30, 20] }
  - key: ArrowUp
  - key: ArrowLeft
  - expect: { v.offset: [20, 10] }
  - key: PageDown
  - key: PageDown
  - expect: { v.offset: [20, 190] }
  - key: PageUp
  - expect: { v.offset: [20, 100] }
  - key: End
  - expect: { v.offset: [20, 800] }
  - key: End
  - expect: { v.changes: 11 }
  - key: Home
  - expect: { v.offset: [20, 0] }
---
scrollproof: 1
id: reference.view-input.pointer
name: The reference's view under other buttons, and with a view inside it
covers: [reference.view-input]
needs: [metrics]
steps:
  - { new: view, as: outer, args: [240, 200, 180, 900] }
  - { new: view, as: inner, in: outer, args: [150, 114, 100, 900] }
  - { click: outer.vertical.trackAfter, button: right }
  - click: inner.vertical.trackAfter
  - expect: { outer.offset: [0, 0], inner.offset: [0, 102] }
  - { move: outer.viewport, at: [0.9, 0.9] }
  - wheel: 1
  - expect: { outer.offset: [0, 30], inner.offset: [0, 102] }
---
scrollproof: 1
id: reference.view-input.three
name: The innermost of three views takes the wheel alone
covers: [reference.view-input]
needs: [metrics]
steps:
  - { new: view, as: outer, args: [280, 220, 180, 900] }
  - { new: view, as: middle, in: outer, args: [200, 180, 150, 900] }
  - { new: view, as: inner, in: middle, args: [120, 100, 50, 900] }
  - move: inner.viewport
  - wheel: 1
  - expect: { inner.offset: [0, 30], middle.offset: [0, 0], outer.offset: [0, 0] }
---
scrollproof: 1
id: reference.view-reflow
name: Reflowing content gets a bar only when it is too high at full width
covers: [reference.view-reflow]
needs: [metrics]
steps:
  - { new: view, as: v, args: [114, 114, 50, 50] }
  - { call: v.setContentAspect, args: [1] }
  - expect: { v.vertical.shown: false, v.horizontal.shown: false }
  - { call: v.setContentAspect, args: [2] }
  - expect: { v.vertical.shown: true, v.horizontal.shown: false, v.maxOffset: [0, 86] }
