scrollproof: 1
id: awt.scrollbar.arrows
name: The arrows step by the unit increment
covers: [awt.scrollbar.arrows]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { call: bar.setUnitIncrement, args: [7] }
  - click: bar.incrementArrow
  - expect: { bar.value: 107 }
  - click: bar.decrementArrow
  - click: bar.decrementArrow
  - expect: { bar.value: 93 }
---
scrollproof: 1
id: awt.scrollbar.arrows.ends
name: An arrow stops at the end of the range
covers: [awt.scrollbar.arrows]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 238, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { call: bar.setUnitIncrement, args: [7] }
  - click: bar.incrementArrow
  - expect: { bar.value: 240 }
  - { call: bar.setValue, args: [3] }
  - click: bar.decrementArrow
  - expect: { bar.value: 0 }
---
scrollproof: 1
id: awt.scrollbar.arrows.vertical
name: On a vertical bar the top arrow lowers the value
covers: [awt.scrollbar.arrows]
steps:
  - { new: awt.scrollbar, as: bar, args: [VERTICAL, 50, 10, 0, 100] }
  - { call: bar.setBounds, args: [10, 10, 18, 200] }
  - click: [19, 15]
  - expect: { bar.value: 49 }
  - click: [19, 204]
  - click: [19, 204]
  - expect: { bar.value: 51 }
---
scrollproof: 1
id: awt.scrollbar.track
name: The track steps by the block increment
covers: [awt.scrollbar.track]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { call: bar.setBlockIncrement, args: [25] }
  - click: bar.trackAfter
  - expect: { bar.value: 125 }
  - click: bar.trackBefore
  - click: bar.trackBefore
  - expect: { bar.value: 75 }
  - { call: bar.setBlockIncrement, args: [1000] }
  - click: bar.trackAfter
  - expect: { bar.value: 240 }
---
scrollproof: 1
id: awt.scrollbar.step-never-wraps
name: A huge increment goes to the end that it points to
covers: [awt.scrollbar.step-never-wraps]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { call: bar.setUnitIncrement, args: [2147483647] }
  - click: bar.incrementArrow
  - expect: { bar.value: 240 }
---
scrollproof: 1
id: awt.scrollbar.no-event-at-end
name: Clicks that change nothing send nothing
covers: [awt.scrollbar.no-event-at-end]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - click: bar.decrementArrow
  - click: bar.thumb
  - { call: bar.setValue, args: [240] }
  - click: bar.incrementArrow
  - expect: { log.events: [], bar.value: 240 }
---
scrollproof: 1
id: awt.scrollbar.hold-repeats
name: A held arrow repeats, and a released one does not
covers: [awt.scrollbar.hold-repeats]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - move: bar.incrementArrow
  - press: left
  - expect: { bar.value: 1 }
  - tick: 30
  - release: left
  - expect: { bar.value: { min: 4 } }
  - remember: { released: bar.value }
  - tick: 5
  - expect: { bar.value: { read: released } }
---
scrollproof: 1
id: awt.scrollbar.hold-stops
name: Paging on stops under the pointer
covers: [awt.scrollbar.hold-stops]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 100, 0, 1000] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { call: bar.setBlockIncrement, args: [100] }
  - { move: bar.track, at: [0.55, 0.5] }
  - press: left
  - tick: 40
  - expect: { bar.value: 500 }
  - tick: 5
  - release: left
  - expect: { bar.value: 500 }
---
scrollproof: 1
id: awt.scrollbar.hold-stops.back
name: Paging back stops under the pointer
covers: [awt.scrollbar.hold-stops]
steps:
  - { new: awt.scrollbar, as: bar, args: [VERTICAL, 900, 100, 0, 1000] }
  - { call: bar.setBounds, args: [10, 10, 18, 220] }
  - { call: bar.setBlockIncrement, args: [100] }
  - { move: bar.track, at: [0.5, 0.35] }
  - press: left
  - tick: 40
  - release: left
  - expect: { bar.value: 300 }
---
scrollproof: 1
id: awt.scrollbar.drag
name: A drag moves the value in proportion
covers: [awt.scrollbar.drag]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { drag: bar.thumb, by: [106, 0] }
  - expect: { bar.value: { near: 120, within: 5 } }
  - { drag: bar.thumb, to: bar.incrementArrow }
  - expect: { bar.value: 240 }
  - { drag: bar.thumb, to: bar.decrementArrow }
  - expect: { bar.value: 0 }
---
scrollproof: 1
id: awt.scrollbar.drag.huge
name: A drag reaches both ends of the widest range
covers: [awt.scrollbar.drag]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, -1000000000, 1, -1000000000, 1147483647] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { drag: bar.thumb, to: bar.incrementArrow }
  - expect: { bar.value: 1147483646 }
  - { drag: bar.thumb, to: bar.decrementArrow }
  - expect: { bar.value: -1000000000 }
---
scrollproof: 1
id: awt.scrollbar.drag-events
name: A drag sends TRACK for each new value and once more at the end
covers: [awt.scrollbar.drag-events]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - move: bar.thumb
  - press: left
  - expect: { log.events: [] }
  - move: bar.incrementArrow
  - move: bar.decrementArrow
  - release: left
  - expect:
      {
        log.events:
          [
            { type: TRACK, value: 240, adjusting: true },
            { type: TRACK, value: 0, adjusting: true },
            { type: TRACK, value: 0, adjusting: false },
          ],
      }
---
scrollproof: 1
id: awt.scrollbar.drag-only-changes
name: A move that leaves the value the same sends nothing
covers: [awt.scrollbar.drag-only-changes]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 1, 0, 5] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - move: bar.thumb
  - press: left
  - moveBy: [53, 0]
  - moveBy: [1, 0]
  - moveBy: [1, 0]
  - expect: { log.events: [{ type: TRACK, value: 1, adjusting: true }] }
  - release: left
---
scrollproof: 1
id: awt.scrollbar.adjusting-in-drag
name: The bar is adjusting during a drag
covers: [awt.scrollbar.adjusting-in-drag]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - move: bar.thumb
  - press: left
  - moveBy: [40, 0]
  - expect: { bar.valueIsAdjusting: true }
  - release: left
  - expect: { bar.valueIsAdjusting: false }
---
scrollproof: 1
id: awt.scrollbar.capture
name: A drag goes on away from the bar, and ends there
covers: [awt.scrollbar.capture]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - move: bar.thumb
  - press: left
  - move: [315, 200]
  - expect: { bar.value: 240 }
  - release: left
  - move: bar.thumb
  - move: [100, 19]
  - expect: { bar.value: 240 }
---
scrollproof: 1
id: awt.scrollbar.other-input
name: Only the left button works a bar
covers: [awt.scrollbar.other-input]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - move: bar.trackAfter
  - wheel: 2
  - { click: bar.trackAfter, button: right }
  - { click: bar.trackAfter, button: middle }
  - click: [250, 28]
  - click: [310, 19]
  - click: [250, 9]
  - expect: { bar.value: 100, log.events: [] }
---
scrollproof: 1
id: awt.scrollbar.disabled
name: A disabled bar ignores pointer and keys
covers: [awt.scrollbar.disabled]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - call: bar.requestFocus
  - { call: bar.setEnabled, args: [false] }
  - click: [303, 19]
  - click: [250, 19]
  - { drag: [140, 19], by: [50, 0] }
  - key: End
  - expect: { bar.value: 100, log.events: [] }
  - { call: bar.setValue, args: [50] }
  - expect: { bar.value: 50, bar.visibleAmount: 60 }
  - { call: bar.setEnabled, args: [true] }
  - click: bar.incrementArrow
  - expect: { bar.value: 51 }
---
scrollproof: 1
id: awt.scrollbar.disabled.hidden
name: A hidden bar ignores the pointer
covers: [awt.scrollbar.disabled]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 100, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { call: bar.setVisible, args: [false] }
  - click: [303, 19]
  - expect: { bar.value: 100 }
---
scrollproof: 1
id: awt.scrollbar.drag-never-wraps
name: A drag past the end of a range at the limit stops there
covers: [awt.scrollbar.drag-never-wraps]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 39, 1, 39, 2147483647] }
  - { call: bar.setBounds, args: [10, 10, 200, 18] }
  - { drag: bar.thumb, to: bar.incrementArrow }
  - expect: { bar.value: 2147483646 }
