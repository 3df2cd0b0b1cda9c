scrollproof: 1
id: view.clipped-press
name: Presses below and above the view miss the content
covers: [view.clipped-press]
needs: [vertical, pointer, presses]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 100] }
  - { click: v.viewport, at: [0.2, 1], offset: [0, 40] }
  - { click: v.viewport, at: [0.2, 0], offset: [0, -10] }
---
scrollproof: 1
id: view.press-position
name: A press in a scrolled view counts the offset once
covers: [view.press-position]
needs: [vertical, pointer, presses]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 40] }
  - { click: v.viewport, at: [0, 0], offset: [30, 5] }
---
scrollproof: 1
id: view.hover
name: Hover moves with the rows
covers: [view.hover]
needs: [vertical, wheel, hover]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.viewport, at: [0, 0], offset: [30, 18] }
  - wheel: 1
  - { move: v.viewport, at: [0.2, 1], offset: [0, 40] }
---
scrollproof: 1
id: view.nested-wheel
name: The outer view stays while the inner one scrolls
covers: [view.nested-wheel]
needs: [vertical, wheel, nesting]
byLaws: true
steps:
  - { new: view, as: outer, args: [240, 200, 180, 900] }
  - { new: view, as: inner, in: outer, args: [150, 120, 100, 900] }
  - { call: outer.scrollTo, args: [0, 0] }
  - { call: inner.scrollTo, args: [0, 0] }
  - move: inner.viewport
  - wheel: 1
---
scrollproof: 1
id: view.idle-inner-wheel
name: The outer view scrolls under an inner view whose content fits
covers: [view.idle-inner-wheel]
needs: [vertical, wheel, nesting]
byLaws: true
steps:
  - { new: view, as: outer, args: [240, 200, 180, 900] }
  - { new: view, as: inner, in: outer, args: [150, 120, 100, 30] }
  - { call: outer.scrollTo, args: [0, 0] }
  - { call: inner.scrollTo, args: [0, 0] }
  - move: inner.viewport
  - wheel: 1
---
scrollproof: 1
id: view.hover.after-click
name: Hover follows the pointer after a scroll and a click
covers: [view.hover]
needs: [vertical, pointer, hover]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.viewport, at: [0, 0], offset: [30, 8] }
  - { call: v.scrollTo, args: [0, 40] }
  - press: left
  - release: left
  - moveBy: [0, 40]
