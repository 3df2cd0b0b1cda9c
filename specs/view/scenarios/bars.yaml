scrollproof: 1
id: view.bar-when-needed
name: A bar appears when the content outgrows the view
covers: [view.bar-when-needed]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 60] }
  - { call: v.setContentSize, args: [100, { read: v.vertical.viewportLength, plus: 2 }] }
  - expect: { v.vertical.shown: true }
---
scrollproof: 1
id: view.bar-when-needed.forced
name: One bar can force the other
covers: [view.bar-when-needed]
needs: [vertical, horizontal]
steps:
  - { new: view, as: v, args: [200, 150, 50, 50] }
  - remember: { width: v.viewport.width, height: v.viewport.height }
  - { call: v.setContentSize, args: [{ read: width, plus: 2 }, { read: height, plus: -2 }] }
  - expect: { v.horizontal.shown: true }
  - { call: v.setContentSize, args: [50, 50] }
  - { call: v.setContentSize, args: [{ read: width, plus: -2 }, { read: height, plus: 2 }] }
  - expect: { v.vertical.shown: true }
---
scrollproof: 1
id: view.no-phantom-bar
name: Content that fits exactly gets no bar
covers: [view.no-phantom-bar]
needs: [vertical, auto-hide]
steps:
  - { new: view, as: v, args: [200, 150, 50, 50] }
  - { call: v.setContentSize, args: [{ read: v.viewport.width }, { read: v.viewport.height }] }
  - expect: { v.vertical.shown: false, v.vertical.maxOffset: 0 }
---
scrollproof: 1
id: view.no-phantom-bar.after-overflow
name: Both bars go when the content shrinks to an exact fit
covers: [view.no-phantom-bar]
needs: [vertical, horizontal, auto-hide]
steps:
  - { new: view, as: v, args: [200, 150, 50, 50] }
  - remember: { width: v.viewport.width, height: v.viewport.height }
  - { call: v.setContentSize, args: [600, 900] }
  - { call: v.setContentSize, args: [{ read: width }, { read: height }] }
  - expect: { v.vertical.shown: false, v.horizontal.shown: false }
---
scrollproof: 1
id: view.no-phantom-bar.fractional
name: Content that fits exactly at a fractional size gets no bar
covers: [view.no-phantom-bar]
needs: [vertical, auto-hide, fractional-sizes]
steps:
  - { new: view, as: v, args: [199.6, 99.6, 50, 50] }
  - { call: v.setContentSize, args: [50, { read: v.viewport.height }] }
  - expect: { v.vertical.shown: false, v.vertical.maxOffset: { below: 1 } }
---
scrollproof: 1
id: view.idle
name: Nothing moves while nothing happens
covers: [view.idle]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 333] }
  - tick: 3
  - expect: { v.vertical.offset: { near: 333, within: 1 } }
---
scrollproof: 1
id: view.idle.reflow
name: A bar whose own width makes the content fit does not come and go
covers: [view.idle]
needs: [vertical, reflow]
steps:
  - { new: view, as: v, args: [100, 100, 50, 50] }
  - { call: v.setContentAspect, args: [1.05] }
  - remember: { shown: v.vertical.shown }
  - tick: 1
  - expect: { v.vertical.shown: { read: shown } }
  - tick: 3
---
scrollproof: 1
id: view.bar-when-needed.returns
name: A bar that comes back forces the other one too
covers: [view.bar-when-needed]
needs: [vertical, horizontal]
steps:
  - { new: view, as: v, args: [200, 150, 50, 50] }
  - remember: { width: v.viewport.width, height: v.viewport.height }
  - { call: v.setContentSize, args: [100, 900] }
  - { call: v.setContentSize, args: [{ read: width }, { read: height }] }
  - { call: v.setContentSize, args: [{ read: width }, 900] }
  - expect: { v.vertical.shown: true }
