scrollproof: 1
id: awt.scrollbar.defaults
name: A bar made with no arguments has the defaults
covers: [awt.scrollbar.defaults]
steps:
  - { new: awt.scrollbar, as: bar }
  - expect: { bar.value: 0, bar.visibleAmount: 10, bar.minimum: 0, bar.maximum: 100 }
  - expect:
      {
        bar.orientation: VERTICAL,
        bar.unitIncrement: 1,
        bar.blockIncrement: 10,
        bar.valueIsAdjusting: false,
        bar.enabled: true,
      }
---
scrollproof: 1
id: awt.scrollbar.construct-orientation
name: A bar made with an orientation has it
covers: [awt.scrollbar.construct-orientation]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL] }
  - expect: { bar.value: 0, bar.visibleAmount: 10, bar.minimum: 0, bar.maximum: 100 }
  - { new: awt.scrollbar, as: upright, args: [VERTICAL] }
  - expect: { bar.orientation: HORIZONTAL, upright.orientation: VERTICAL }
---
scrollproof: 1
id: awt.scrollbar.construct-values
name: A bar made with four consistent values has them
covers: [awt.scrollbar.construct-values]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 20, 60, -5, 300] }
  - expect: { bar.value: 20, bar.visibleAmount: 60, bar.minimum: -5, bar.maximum: 300 }
  - expect: { bar.unitIncrement: 1, bar.blockIncrement: 10 }
---
scrollproof: 1
id: awt.scrollbar.construct-values.repaired
name: The constructor repairs inconsistent values
covers: [awt.scrollbar.construct-values]
steps:
  - { new: awt.scrollbar, as: bar, args: [VERTICAL, 99, 0, 10, 5] }
  - expect: { bar.value: 10, bar.visibleAmount: 1, bar.minimum: 10, bar.maximum: 11 }
---
scrollproof: 1
id: awt.scrollbar.orientation
name: The orientation can be changed, and the values stay
covers: [awt.scrollbar.orientation]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValue, args: [30] }
  - { call: bar.setOrientation, args: [VERTICAL] }
  - expect: { bar.orientation: VERTICAL, bar.value: 30 }
  - { call: bar.setOrientation, args: [HORIZONTAL] }
  - expect: { bar.orientation: HORIZONTAL }
---
scrollproof: 1
id: awt.scrollbar.orientation.illegal
name: An illegal orientation is refused
covers: [awt.scrollbar.orientation]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setOrientation, args: [2], throws: IllegalArgumentException }
  - { call: bar.setOrientation, args: [-1], throws: IllegalArgumentException }
  - expect: { bar.orientation: HORIZONTAL }
  - { new: awt.scrollbar, args: [2], throws: IllegalArgumentException }
  - { new: awt.scrollbar, args: [-1, 0, 10, 0, 100], throws: IllegalArgumentException }
---
scrollproof: 1
id: awt.scrollbar.peer
name: addNotify changes nothing
covers: [awt.scrollbar.peer]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setValue, args: [30] }
  - call: bar.addNotify
  - expect: { bar.value: 30, bar.visibleAmount: 60, bar.minimum: 0, bar.maximum: 300 }
