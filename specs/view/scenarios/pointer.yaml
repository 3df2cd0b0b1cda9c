scrollproof: 1
id: view.grab-no-jump
name: The thumb can be grabbed off centre
covers: [view.grab-no-jump]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 201] }
  - remember: { before: v.vertical.offset }
  - { click: v.vertical.thumb, at: [0.5, 0.15] }
  - { click: v.vertical.thumb, at: [0.5, 0.85] }
  - expect: { v.vertical.offset: { read: before } }
---
scrollproof: 1
id: view.grab-no-jump.long
name: A grab does not round the offset to the thumb's pixel
covers: [view.grab-no-jump]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 3000] }
  - { call: v.scrollTo, args: [0, 1234] }
  - remember: { before: v.vertical.offset }
  - click: v.vertical.thumb
  - expect: { v.vertical.offset: { read: before } }
---
scrollproof: 1
id: view.drag-follows
name: The thumb goes where it is dragged
covers: [view.drag-follows]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { move: v.vertical.thumb, at: [0.5, 0.2] }
  - press: left
  - moveBy: [0, 20]
  - moveBy: [0, 30]
  - moveBy: [0, -10]
  - release: left
  - expect: { v.vertical.gapBefore: { near: 40, within: 3 } }
---
scrollproof: 1
id: view.drag-follows.horizontal
name: The horizontal thumb goes where it is dragged
covers: [view.drag-follows]
needs: [horizontal, pointer]
steps:
  - { new: view, as: v, args: [200, 150, 600, 50] }
  - { drag: v.horizontal.thumb, by: [40, 0] }
  - expect: { v.horizontal.gapBefore: { near: 40, within: 3 } }
---
scrollproof: 1
id: view.drag-follows.off-the-bar
name: A drag goes on when the pointer strays off the bar
covers: [view.drag-follows]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 15]
  - moveBy: [-25, 15]
  - moveBy: [0, 20]
  - release: left
  - expect: { v.vertical.gapBefore: { near: 50, within: 3 } }
---
scrollproof: 1
id: view.drag-follows.overshoot
name: After going past the end, the thumb waits for the pointer to come back
covers: [view.drag-follows]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 40] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, -35]
  - expect: { v.vertical.offset: 0 }
  - moveBy: [0, 10]
  - expect: { v.vertical.offset: 0 }
  - moveBy: [0, 55]
  - release: left
  - expect: { v.vertical.offset: { above: 40 } }
---
scrollproof: 1
id: view.drag-follows.long
name: The smallest thumb keeps up with the pointer
covers: [view.drag-follows]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 5000] }
  - { drag: v.vertical.thumb, by: [0, 80] }
  - expect: { v.vertical.gapBefore: { near: 80, within: 3 } }
---
scrollproof: 1
id: view.drag-reaches-ends
name: A drag reaches the very end and the very start
covers: [view.drag-reaches-ends]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 4321] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 60]
  - { move: v.vertical.track, at: [0.5, 1], offset: [0, 8] }
  - release: left
  - expect: { v.vertical.offset: { near: { read: v.vertical.maxOffset }, within: 1 } }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, -60]
  - { move: v.vertical.track, at: [0.5, 0], offset: [0, -8] }
  - release: left
  - expect: { v.vertical.offset: { near: 0, within: 1 } }
---
scrollproof: 1
id: view.release-ends-drag
name: A release outside the view ends the drag
covers: [view.release-ends-drag]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 20]
  - moveBy: [35, 0]
  - release: left
  - remember: { after: v.vertical.offset }
  - moveBy: [-35, 10]
  - moveBy: [0, 30]
  - expect: { v.vertical.offset: { read: after } }
---
scrollproof: 1
id: view.resize-in-drag
name: Content shrinks under a held thumb
covers: [view.resize-in-drag]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 80]
  - { call: v.setContentSize, args: [100, 260] }
  - moveBy: [0, 10]
  - release: left
  - expect: { v.vertical.offset: { min: 0, max: { read: v.vertical.maxOffset } } }
  - { call: v.scrollTo, args: [0, 0] }
  - { drag: v.vertical.thumb, by: [0, 15] }
  - expect: { v.vertical.offset: { above: 0 } }
---
scrollproof: 1
id: view.axes-independent
name: Each bar moves only its own axis
covers: [view.axes-independent]
needs: [vertical, horizontal, pointer]
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [100, 100] }
  - remember: { across: v.horizontal.offset }
  - { drag: v.vertical.thumb, by: [-8, 20] }
  - expect: { v.horizontal.offset: { read: across } }
  - remember: { down: v.vertical.offset }
  - { drag: v.horizontal.thumb, by: [20, -8] }
  - expect: { v.vertical.offset: { read: down } }
---
scrollproof: 1
id: view.track-direction
name: The track after the thumb scrolls on, and the track before it back
covers: [view.track-direction]
needs: [vertical, pointer]
steps:
  - { new: view, as: v, args: [200, 200, 100, 2000] }
  - { call: v.scrollTo, args: [0, 900] }
  - click: v.vertical.trackAfter
  - expect: { v.vertical.offset: { min: 899 } }
  - { call: v.scrollTo, args: [0, 900] }
  - click: v.vertical.trackBefore
  - expect: { v.vertical.offset: { max: 901 } }
---
scrollproof: 1
id: view.track-hold-stops
name: Paging on stops at the pointer
covers: [view.track-hold-stops]
needs: [vertical, pointer, hold]
steps:
  - { new: view, as: v, args: [200, 200, 100, 2000] }
  - { move: v.vertical.track, at: [0.5, 0.55] }
  - press: left
  - tick: 40
  - release: left
  - expect: { v.vertical.offset: { above: 0, below: { read: v.vertical.maxOffset } } }
---
scrollproof: 1
id: view.track-hold-stops.back
name: Paging back stops at the pointer
covers: [view.track-hold-stops]
needs: [vertical, pointer, hold]
steps:
  - { new: view, as: v, args: [200, 200, 100, 2000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { move: v.vertical.track, at: [0.5, 0.45] }
  - press: left
  - tick: 40
  - release: left
  - expect: { v.vertical.offset: { above: 0, below: { read: v.vertical.maxOffset } } }
---
scrollproof: 1
id: view.change-events
name: A drag tells listeners only when the offset changes
covers: [view.change-events]
needs: [vertical, pointer, changes]
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 20]
  - remember: { told: v.changes }
  - expect: { told: { above: 0 } }
  - moveBy: [-1, 0]
  - moveBy: [0, -30]
  - remember: { atStart: v.changes }
  - moveBy: [0, -3]
  - expect: { v.changes: { read: atStart } }
  - release: left
---
scrollproof: 1
id: view.track-hold-stops.near
name: Holding the track just beside the thumb does not turn back
covers: [view.track-hold-stops]
needs: [vertical, pointer, hold]
steps:
  - { new: view, as: v, args: [200, 200, 100, 800] }
  - { move: v.vertical.trackAfter, at: [0.5, 0], offset: [0, 4] }
  - press: left
  - tick: 20
  - release: left
  - expect: { v.vertical.offset: { above: 0 } }
---
scrollproof: 1
id: view.release-ends-drag.corner
name: A click on the thumb in the corner of two bars leaves no drag behind
covers: [view.release-ends-drag]
needs: [vertical, horizontal, pointer]
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { click: v.vertical.thumb, at: [0.5, 0.85] }
  - remember: { after: v.vertical.offset }
  - moveBy: [0, -60]
  - expect: { v.vertical.offset: { read: after } }
