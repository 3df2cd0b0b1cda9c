scrollproof: 1
id: view.policy-track-press
name: What a press far down the track does
covers: [view.policy-track-press]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 4000] }
  - { click: v.vertical.track, at: [0.5, 0.9] }
  - policy: view.policy-track-press
    cases:
      ignores: { v.vertical.offset: 0 }
      pages: { v.vertical.offset: { max: 400 } }
      jumps: { v.vertical.offset: { min: 2000 } }
---
scrollproof: 1
id: view.policy-drag-aside
name: What a drag far from the bar does
covers: [view.policy-drag-aside]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 40]
  - moveBy: [-170, 0]
  - policy: view.policy-drag-aside
    cases:
      snaps back: { v.vertical.offset: { near: 0, within: 1 } }
      follows: { v.vertical.gapBefore: { near: 40, within: 3 } }
  - release: left
---
scrollproof: 1
id: view.policy-growth
name: What stays the same when the content grows
covers: [view.policy-growth]
needs: [vertical]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 200] }
  - { call: v.setContentSize, args: [100, 1800] }
  - policy: view.policy-growth
    cases:
      offset: { v.vertical.offset: { near: 200, within: 1 } }
      fraction: { v.vertical.offset: { min: 600, max: 900 } }
---
scrollproof: 1
id: view.policy-growth-in-drag
name: What a drag does after the content has grown
covers: [view.policy-growth-in-drag]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 1200] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 90]
  - { call: v.setContentSize, args: [100, 3200] }
  - moveBy: [0, 2]
  - policy: view.policy-growth-in-drag
    cases:
      goes on: { v.vertical.offset: { min: 400, max: 1100 } }
      leaps: { v.vertical.offset: { above: 1100 } }
  - release: left
---
scrollproof: 1
id: view.policy-shift-wheel
name: What the wheel does with shift
covers: [view.policy-shift-wheel]
needs: [vertical, horizontal, wheel]
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - move: v.viewport
  - { wheel: 1, shift: true }
  - policy: view.policy-shift-wheel
    cases:
      sideways: { v.offset: [{ above: 0 }, 0] }
      down: { v.offset: [0, { above: 0 }] }
      ignores: { v.offset: [0, 0] }
---
scrollproof: 1
id: view.policy-chaining
name: What the wheel does at the end of an inner view
covers: [view.policy-chaining]
needs: [vertical, wheel, nesting]
steps:
  - { new: view, as: outer, args: [240, 200, 180, 900] }
  - { new: view, as: inner, in: outer, args: [150, 120, 100, 400] }
  - { call: inner.scrollTo, args: [0, { read: inner.vertical.maxOffset }] }
  - move: inner.viewport
  - wheel: 1
  - policy: view.policy-chaining
    cases:
      stops: { outer.vertical.offset: 0 }
      chains: { outer.vertical.offset: { above: 0 } }
---
scrollproof: 1
id: view.policy-end-key
name: What the End key does
covers: [view.policy-end-key]
needs: [vertical, keys]
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - key: End
  - policy: view.policy-end-key
    cases:
      ignores: { v.vertical.offset: 0 }
      to the end: { v.vertical.offset: { near: { read: v.vertical.maxOffset }, within: 1 } }
