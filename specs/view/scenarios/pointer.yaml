scrollproof: 1
id: view.grab-no-jump
name: The thumb can be grabbed off centre
covers: [view.grab-no-jump]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 201] }
  - { click: v.vertical.thumb, at: [0.5, 0.15] }
  - { click: v.vertical.thumb, at: [0.5, 0.85] }
---
scrollproof: 1
id: view.grab-no-jump.long
name: A grab does not round the offset to the thumb's pixel
covers: [view.grab-no-jump]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 3000] }
  - { call: v.scrollTo, args: [0, 1234] }
  - click: v.vertical.thumb
---
scrollproof: 1
id: view.drag-follows
name: The thumb goes where it is dragged
covers: [view.drag-follows]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.vertical.thumb, at: [0.5, 0.2] }
  - press: left
  - moveBy: [0, 20]
  - moveBy: [0, 30]
  - moveBy: [0, -10]
  - release: left
---
scrollproof: 1
id: view.drag-follows.horizontal
name: The horizontal thumb goes where it is dragged
covers: [view.drag-follows]
needs: [horizontal, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 600, 50] }
  - { call: v.scrollTo, args: [0, 0] }
  - { drag: v.horizontal.thumb, by: [40, 0] }
---
scrollproof: 1
id: view.drag-follows.off-the-bar
name: A drag goes on when the pointer strays off the bar
covers: [view.drag-follows]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 15]
  - moveBy: [-25, 15]
  - moveBy: [0, 20]
  - release: left
---
scrollproof: 1
id: view.drag-follows.overshoot
name: After going past the end, the thumb waits for the pointer to come back
covers: [view.drag-follows]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 40] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, -35]
  - moveBy: [0, 10]
  - moveBy: [0, 55]
  - release: left
---
scrollproof: 1
id: view.drag-follows.long
name: The smallest thumb keeps up with the pointer
covers: [view.drag-follows]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 5000] }
  - { call: v.scrollTo, args: [0, 0] }
  - { drag: v.vertical.thumb, by: [0, 80] }
---
scrollproof: 1
id: view.drag-reaches-ends
name: A drag reaches the very end and the very start
covers: [view.drag-reaches-ends]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 4321] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 60]
  - { move: v.vertical.track, at: [0.5, 1], offset: [0, 8] }
  - release: left
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, -60]
  - { move: v.vertical.track, at: [0.5, 0], offset: [0, -8] }
  - release: left
---
scrollproof: 1
id: view.release-ends-drag
name: A release outside the view ends the drag
covers: [view.release-ends-drag]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 20]
  - moveBy: [35, 0]
  - release: left
  - moveBy: [-35, 10]
  - moveBy: [0, 30]
---
scrollproof: 1
id: view.resize-in-drag
name: Content shrinks under a held thumb
covers: [view.resize-in-drag]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 80]
  - { call: v.setContentSize, args: [100, 260] }
  - moveBy: [0, 10]
  - release: left
  - { call: v.scrollTo, args: [0, 0] }
  - { drag: v.vertical.thumb, by: [0, 15] }
---
scrollproof: 1
id: view.axes-independent
name: Each bar moves only its own axis
covers: [view.axes-independent]
needs: [vertical, horizontal, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [100, 100] }
  - { drag: v.vertical.thumb, by: [-8, 20] }
  - { drag: v.horizontal.thumb, by: [20, -8] }
---
scrollproof: 1
id: view.track-direction
name: The track after the thumb scrolls on, and the track before it back
covers: [view.track-direction]
needs: [vertical, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 2000] }
  - { call: v.scrollTo, args: [0, 900] }
  - click: v.vertical.trackAfter
  - { call: v.scrollTo, args: [0, 900] }
  - click: v.vertical.trackBefore
---
scrollproof: 1
id: view.track-hold-stops
name: Paging on stops at the pointer
covers: [view.track-hold-stops]
needs: [vertical, pointer, hold]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 2000] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.vertical.track, at: [0.5, 0.55] }
  - press: left
  - tick: 40
  - release: left
---
scrollproof: 1
id: view.track-hold-stops.back
name: Paging back stops at the pointer
covers: [view.track-hold-stops]
needs: [vertical, pointer, hold]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 2000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { move: v.vertical.track, at: [0.5, 0.45] }
  - press: left
  - tick: 40
  - release: left
---
scrollproof: 1
id: view.change-events
name: A drag tells listeners only when the offset changes
covers: [view.change-events]
needs: [vertical, pointer, changes]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 20]
  - moveBy: [-1, 0]
  - moveBy: [0, -30]
  - moveBy: [0, -3]
  - release: left
---
scrollproof: 1
id: view.track-hold-stops.near
name: Holding the track just beside the thumb does not take it away
covers: [view.track-hold-stops]
needs: [vertical, pointer, hold]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 200, 100, 800] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.vertical.trackAfter, at: [0.5, 0], offset: [0, 4] }
  - press: left
  - tick: 20
  - release: left
---
scrollproof: 1
id: view.release-ends-drag.corner
name: A click on the thumb in the corner of two bars leaves no drag behind
covers: [view.release-ends-drag]
needs: [vertical, horizontal, pointer]
byLaws: true
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { click: v.vertical.thumb, at: [0.5, 0.85] }
  - moveBy: [0, -60]
---
scrollproof: 1
id: view.track-press
name: The track acts alike on either side of the thumb
covers: [view.track-press]
needs: [vertical, pointer]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { call: v.scrollTo, args: [0, 900] }
  - click: v.vertical.trackBefore
  - click: v.vertical.trackAfter
