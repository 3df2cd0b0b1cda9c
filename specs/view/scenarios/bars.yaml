scrollproof: 1
id: view.bar-when-needed
name: A bar appears when the content outgrows the view
covers: [view.bar-when-needed]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 60] }
  - { call: v.setContentSize, args: [100, { read: v.vertical.viewportLength, plus: 2 }] }
---
scrollproof: 1
id: view.bar-when-needed.forced
name: One bar can force the other
covers: [view.bar-when-needed]
needs: [vertical, horizontal]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 50, 50] }
  - remember: { width: v.viewport.width, height: v.viewport.height }
  - { call: v.setContentSize, args: [{ read: width, plus: 2 }, { read: height, plus: -2 }] }
  - { call: v.setContentSize, args: [50, 50] }
  - { call: v.setContentSize, args: [{ read: width, plus: -2 }, { read: height, plus: 2 }] }
---
scrollproof: 1
id: view.no-phantom-bar
name: Content that fits exactly gets no bar
covers: [view.no-phantom-bar]
needs: [vertical, auto-hide]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 50, 50] }
  - { call: v.setContentSize, args: [{ read: v.viewport.width }, { read: v.viewport.height }] }
---
scrollproof: 1
id: view.no-phantom-bar.after-overflow
name: Both bars go when the content shrinks to an exact fit
covers: [view.no-phantom-bar]
needs: [vertical, horizontal, auto-hide]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 50, 50] }
  - remember: { width: v.viewport.width, height: v.viewport.height }
  - { call: v.setContentSize, args: [600, 900] }
  - { call: v.setContentSize, args: [{ read: width }, { read: height }] }
---
scrollproof: 1
id: view.no-phantom-bar.fractional
name: Content that fits exactly at a fractional size gets no bar
covers: [view.no-phantom-bar]
needs: [vertical, auto-hide, fractional-sizes]
byLaws: true
steps:
  - { new: view, as: v, args: [199.6, 99.6, 50, 50] }
  - { call: v.setContentSize, args: [50, { read: v.viewport.height }] }
---
scrollproof: 1
id: view.idle
name: Nothing moves while nothing happens
covers: [view.idle]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 333] }
  - tick: 3
---
scrollproof: 1
id: view.idle.reflow
name: A bar whose own width makes the content fit does not come and go
covers: [view.idle]
needs: [vertical, reflow]
byLaws: true
steps:
  - { new: view, as: v, args: [100, 100, 50, 50] }
  - { call: v.setContentAspect, args: [1.05] }
  - tick: 1
  - tick: 3
---
scrollproof: 1
id: view.bar-when-needed.returns
name: A bar that comes back forces the other one too
covers: [view.bar-when-needed]
needs: [vertical, horizontal]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 50, 50] }
  - remember: { width: v.viewport.width, height: v.viewport.height }
  - { call: v.setContentSize, args: [100, 900] }
  - { call: v.setContentSize, args: [{ read: width }, { read: height }] }
  - { call: v.setContentSize, args: [{ read: width }, 900] }
---
scrollproof: 1
id: view.bar-place
name: The bar runs along a side of the viewport
covers: [view.bar-place]
needs: [vertical]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { call: v.setSize, args: [180, 220] }
