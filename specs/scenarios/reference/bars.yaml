scrollproof: 1
id: reference.bar-metrics
name: A bar's preferred size and parts
covers: [reference.bar-metrics]
needs: [metrics]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - expect: { bar.preferredSize: [50, 17], bar.decrementArrow.rectangle: [10, 10, 18, 18] }
  - { call: bar.setOrientation, args: [VERTICAL] }
  - expect: { bar.preferredSize: [17, 50] }
  - { call: bar.setPreferredSize, args: [[5, 6]] }
  - { call: bar.setPreferredSize, args: [null] }
  - expect: { bar.preferredSize: [17, 50] }
  - { call: bar.setBounds, args: [0, 0, 10, 21] }
  - expect: { bar.thumb.height: 1 }
  - { call: bar.setBounds, args: [0, 0, 10, 25] }
  - expect: { bar.thumb.height: 4 }
---
scrollproof: 1
id: reference.repeat
name: The tenth frame brings the first repeat
covers: [reference.repeat]
needs: [metrics]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - move: bar.incrementArrow
  - press: left
  - press: left
  - tick: 9
  - expect: { bar.value: 1 }
  - tick: 1
  - expect: { bar.value: 2 }
  - move: [100, 19]
  - move: [20, 19]
  - tick: 2
  - expect: { bar.value: 4 }
  - { call: bar.setEnabled, args: [false] }
  - tick: 2
  - expect: { bar.value: 4 }
  - release: left
---
scrollproof: 1
id: reference.repeat.pointer
name: Paging goes on when the pointer does, and stops with the thumb's edge at it
covers: [reference.repeat]
needs: [metrics]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 20, 0, 100] }
  - { call: bar.setBounds, args: [0, 0, 120, 10] }
  - { call: bar.setBlockIncrement, args: [1] }
  - move: [35, 5]
  - press: left
  - tick: 30
  - expect: { bar.value: 6 }
  - move: [50, 5]
  - tick: 30
  - expect: { bar.value: 21 }
  - release: left
  - move: [20, 5]
  - press: left
  - tick: 30
  - expect: { bar.value: 10 }
  - release: left
---
scrollproof: 1
id: reference.drag
name: A drag goes on from a value that a program sets
covers: [reference.drag]
needs: [metrics]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 200, 0, 1000] }
  - { call: bar.setBounds, args: [0, 0, 120, 10] }
  - move: bar.thumb
  - press: left
  - moveBy: [10, 0]
  - tick: 1
  - expect: { bar.value: 100 }
  - { call: bar.setValue, args: [400] }
  - moveBy: [5, 0]
  - expect: { bar.value: 450 }
  - { call: bar.setEnabled, args: [false] }
  - moveBy: [5, 0]
  - expect: { bar.value: 450 }
  - release: left
---
scrollproof: 1
id: reference.drag.scale
name: A drag takes up a new maximum, minimum or length
covers: [reference.drag]
needs: [metrics]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 200, 0, 1000] }
  - { call: bar.setBounds, args: [0, 0, 120, 10] }
  - move: bar.thumb
  - press: left
  - moveBy: [10, 0]
  - { call: bar.setValues, args: [100, 400, 0, 2000] }
  - moveBy: [5, 0]
  - expect: { bar.value: 200 }
  - { call: bar.setValues, args: [200, 600, -800, 2200] }
  - moveBy: [1, 0]
  - expect: { bar.value: 230 }
  - { call: bar.setValues, args: [230, 800, -1600, 2400] }
  - moveBy: [1, 0]
  - expect: { bar.value: 270 }
  - { call: bar.setSize, args: [220, 10] }
  - moveBy: [1, 0]
  - expect: { bar.value: 290 }
  - release: left
---
scrollproof: 1
id: reference.drag.ends
name: A thumb dragged to touch an end is at that end
covers: [reference.drag]
needs: [metrics]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 404, 200, 0, 1000] }
  - { call: bar.setBounds, args: [0, 0, 120, 10] }
  - move: bar.thumb
  - press: left
  - moveBy: [0, 1]
  - expect: { bar.value: 404 }
  - moveBy: [-40, 0]
  - expect: { bar.value: 0 }
  - release: left
  - { call: bar.setValue, args: [396] }
  - { drag: bar.thumb, by: [40, 0] }
  - expect: { bar.value: 800 }
  - { call: bar.setValue, args: [4] }
  - { drag: bar.thumb, by: [0, 1] }
  - expect: { bar.value: 4 }
---
scrollproof: 1
id: reference.events
name: What an event says besides its type and value
covers: [reference.events]
needs: [metrics]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - { new: awt.listener, as: stranger }
  - { call: bar.addAdjustmentListener, args: [{ ref: stranger }] }
  - { call: bar.removeAdjustmentListener, args: [null] }
  - { drag: bar.thumb, by: [-5, 0] }
  - expect: { log.events: [], bar.valueIsAdjusting: false }
  - { call: bar.setValueIsAdjusting, args: [true] }
  - click: bar.incrementArrow
  - expect:
      {
        log.last: { type: UNIT_INCREMENT, value: 1, adjusting: false },
        log.lastSource: { ref: bar },
        stranger.count: 1,
      }
---
scrollproof: 1
id: reference.names
name: A name, and a label with no text
covers: [reference.names]
needs: [metrics]
steps:
  - { new: awt.label, as: label }
  - expect: { label.name: '', label.text: '', label.paramString: ',0,0,0x0' }
  - { call: label.setName, args: [title] }
  - expect: { label.name: title, label.paramString: 'title,0,0,0x0' }
