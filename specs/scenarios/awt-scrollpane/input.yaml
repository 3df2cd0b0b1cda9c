scrollproof: 1
id: awt.scrollpane.wheel
name: Wheel scrolling can be turned off and on
covers: [awt.scrollpane.wheel]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - move: pane.viewport
  - { call: pane.setWheelScrollingEnabled, args: [false] }
  - wheel: 1
  - expect: { pane.wheelScrollingEnabled: false, pane.scrollPosition: [0, 0] }
  - { call: pane.setWheelScrollingEnabled, args: [true] }
  - wheel: 1
  - expect: { pane.scrollPosition: [0, { above: 0 }] }
---
scrollproof: 1
id: awt.scrollpane.wheel-increment
name: A notch is three unit increments
covers: [awt.scrollpane.wheel-increment]
metrics: { wheelUnits: 3 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.vAdjustable.setUnitIncrement, args: [10] }
  - move: pane.viewport
  - wheel: 2
  - expect: { pane.scrollPosition: [0, 60] }
  - wheel: -1
  - expect: { pane.scrollPosition: [0, 30] }
  - wheel: -2
  - expect: { pane.scrollPosition: [0, 0] }
---
scrollproof: 1
id: awt.scrollpane.wheel-axis
name: The wheel takes the vertical bar first
covers: [awt.scrollpane.wheel-axis]
metrics: { wheelUnits: 3 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { new: awt.listener, as: log }
  - { call: pane.vAdjustable.addAdjustmentListener, args: [{ ref: log }] }
  - move: pane.viewport
  - { wheel: 1, shift: true }
  - expect: { pane.scrollPosition: [0, 3], log.types: [TRACK] }
  - { call: pane.setScrollPosition, args: [0, 0] }
  - { call: child.setPreferredSize, args: [[500, 50]] }
  - call: pane.doLayout
  - wheel: 1
  - expect: { pane.scrollPosition: [3, 0] }
---
scrollproof: 1
id: awt.scrollpane.wheel-axis.never
name: The wheel scrolls a pane without bars
covers: [awt.scrollpane.wheel-axis]
metrics: { wheelUnits: 3 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_NEVER] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - move: pane.viewport
  - wheel: 1
  - expect: { pane.scrollPosition: [0, 3] }
---
scrollproof: 1
id: awt.scrollpane.bars
name: The vertical bar's arrows and track scroll the pane
covers: [awt.scrollpane.bars]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { new: awt.listener, as: log }
  - { call: pane.vAdjustable.addAdjustmentListener, args: [{ ref: log }] }
  - click: pane.verticalBar.incrementArrow
  - click: pane.verticalBar.trackAfter
  - expect: { pane.scrollPosition: [0, 163] }
  - click: pane.verticalBar.decrementArrow
  - click: pane.verticalBar.trackBefore
  - expect:
      { pane.scrollPosition: [0, 0], log.types: [UNIT_INCREMENT, BLOCK_INCREMENT, UNIT_DECREMENT, BLOCK_DECREMENT] }
---
scrollproof: 1
id: awt.scrollpane.bars.drag
name: Each thumb drags its own axis to the end
covers: [awt.scrollpane.bars]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { drag: pane.horizontalBar.thumb, to: pane.horizontalBar.incrementArrow }
  - expect: { pane.scrollPosition: [319, 0] }
  - { drag: pane.verticalBar.thumb, to: pane.verticalBar.incrementArrow }
  - expect: { pane.scrollPosition: [319, 319], child.location: [-319, -319] }
---
scrollproof: 1
id: awt.scrollpane.adjusting-in-drag
name: The adjustable is adjusting during a drag
covers: [awt.scrollpane.adjusting-in-drag]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { new: awt.listener, as: log }
  - { call: pane.vAdjustable.addAdjustmentListener, args: [{ ref: log }] }
  - move: pane.verticalBar.thumb
  - press: left
  - moveBy: [0, 30]
  - expect: { pane.vAdjustable.valueIsAdjusting: true }
  - release: left
  - expect: { pane.vAdjustable.valueIsAdjusting: false, log.types: [TRACK, TRACK] }
---
scrollproof: 1
id: awt.scrollpane.clips
name: Presses reach only the part of the child that shows
covers: [awt.scrollpane.clips]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.setScrollPosition, args: [30, 40] }
  - click: [250, 100]
  - click: [200, 200]
  - click: [10, 50]
  - expect: { child.lastPress: null }
  - click: [16, 21]
  - expect: { child.lastPress: [35, 50] }
---
scrollproof: 1
id: awt.scrollpane.disabled
name: A disabled pane ignores its bars
covers: [awt.scrollpane.disabled]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - move: pane.verticalBar.incrementArrow
  - { call: pane.setEnabled, args: [false] }
  - press: left
  - release: left
  - expect: { pane.scrollPosition: [0, 0] }
---
scrollproof: 1
id: awt.scrollpane.nested
name: An inner pane takes the wheel, unless that is turned off
covers: [awt.scrollpane.nested]
metrics: { wheelUnits: 3 }
steps:
  - { new: awt.scrollpane, as: outer }
  - { new: awt.scrollpane, as: inner }
  - { new: awt.canvas, as: child, args: [900, 900] }
  - { call: inner.add, args: [{ ref: child }] }
  - { call: inner.setPreferredSize, args: [[150, 400]] }
  - { call: outer.add, args: [{ ref: inner }] }
  - { call: outer.setBounds, args: [10, 10, 200, 200] }
  - call: outer.doLayout
  - call: inner.doLayout
  - move: [60, 60]
  - wheel: 1
  - expect: { inner.scrollPosition: [0, 3], outer.scrollPosition: [0, 0] }
  - { call: inner.setWheelScrollingEnabled, args: [false] }
  - wheel: 1
  - expect: { inner.scrollPosition: [0, 3], outer.scrollPosition: [0, 3] }
