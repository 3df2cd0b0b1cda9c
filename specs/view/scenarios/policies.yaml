scrollproof: 1
id: view.policy-track-press
name: What a press far down the track does
covers: [view.policy-track-press]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 4000] }
  - { call: v.scrollTo, args: [0, 0] }
  - { click: v.vertical.track, at: [0.5, 0.9] }
---
scrollproof: 1
id: view.policy-drag-aside
name: What a drag far from the bar does
covers: [view.policy-drag-aside]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 40]
  - moveBy: [-170, 0]
  - release: left
---
scrollproof: 1
id: view.policy-growth
name: What stays the same when the content grows
covers: [view.policy-growth]
needs: [vertical]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 200] }
  - { call: v.setContentSize, args: [100, 1800] }
---
scrollproof: 1
id: view.policy-growth-in-drag
name: What a drag does after the content has grown
covers: [view.policy-growth-in-drag]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 1200] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 90]
  - { call: v.setContentSize, args: [100, 3200] }
  - moveBy: [0, 2]
  - release: left
---
scrollproof: 1
id: view.policy-shift-wheel
name: What the wheel does with shift
covers: [view.policy-shift-wheel]
needs: [vertical, horizontal, wheel]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.viewport
  - { wheel: 1, shift: true }
---
scrollproof: 1
id: view.policy-chaining
name: What the wheel does at the end of an inner view
covers: [view.policy-chaining]
needs: [vertical, wheel, nesting]
byLaws: true
steps:
  - { new: view, as: outer, args: [240, 200, 180, 900] }
  - { new: view, as: inner, in: outer, args: [150, 120, 100, 400] }
  - { call: inner.scrollTo, args: [0, { read: inner.vertical.maxOffset }] }
  - move: inner.viewport
  - wheel: 1
---
scrollproof: 1
id: view.policy-end-key
name: What the End key does
covers: [view.policy-end-key]
needs: [vertical, keys]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - key: End
---
scrollproof: 1
id: view.habits
name: What sets the subject apart from a plain view
covers: [view.habits]
needs: [vertical]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
---
scrollproof: 1
id: view.policy-still-hover
name: What is hovered after the wheel has moved the rows
covers: [view.policy-still-hover]
needs: [vertical, wheel, hover]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.viewport, at: [0.2, 0.3] }
  - wheel: 8
---
scrollproof: 1
id: view.policy-extra-events
name: Whether a drag that changes nothing tells the listeners
covers: [view.policy-extra-events]
needs: [vertical, pointer, changes]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 20]
  - moveBy: [-1, 0]
  - release: left
---
scrollproof: 1
id: view.policy-hold-end
name: How a hold on the track ends
covers: [view.policy-hold-end]
needs: [vertical, pointer, hold]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.vertical.thumb, at: [0.5, 1], offset: [0, 3] }
  - press: left
  - tick: 15
  - release: left
---
scrollproof: 1
id: view.policy-held-thumb
name: What a held thumb does when the content changes
covers: [view.policy-held-thumb]
needs: [vertical, pointer, proportional]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 30]
  - { call: v.setContentSize, args: [80, 300] }
  - release: left
