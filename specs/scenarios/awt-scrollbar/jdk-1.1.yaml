scrollproof: 1
id: awt11.scrollbar.construct
name: The constructors and the orientation
covers: [awt11.scrollbar.construct]
steps:
  - { new: awt11.scrollbar, as: bar }
  - { new: awt11.scrollbar, as: flat, args: [HORIZONTAL] }
  - call: bar.addNotify
  - expect: { bar.orientation: VERTICAL, flat.orientation: HORIZONTAL }
  - { new: awt11.scrollbar, args: [7], throws: IllegalArgumentException }
  - { call: bar.setOrientation, args: [7], throws: IllegalArgumentException }
  - { call: bar.setOrientation, args: [HORIZONTAL] }
  - expect: { bar.orientation: HORIZONTAL }
---
scrollproof: 1
id: awt11.scrollbar.largest-value
name: The value reaches the maximum
covers: [awt11.scrollbar.largest-value]
steps:
  - { new: awt11.scrollbar, as: bar, args: [HORIZONTAL, 0, 64, 0, 255] }
  - { call: bar.setValue, args: [255] }
  - expect: { bar.value: 255 }
  - { call: bar.setValue, args: [256] }
  - expect: { bar.value: 255 }
  - { call: bar.setValue, args: [-1] }
  - expect: { bar.value: 0 }
  - { new: awt11.scrollbar, as: high, args: [VERTICAL, 999, 10, 5, 50] }
  - { new: awt11.scrollbar, as: low, args: [VERTICAL, 4, 10, 5, 50] }
  - expect: { high.value: 50, low.value: 5 }
---
scrollproof: 1
id: awt11.scrollbar.maximum-from-minimum
name: The range may be one value
covers: [awt11.scrollbar.maximum-from-minimum]
steps:
  - { new: awt11.scrollbar, as: bar, args: [VERTICAL, 0, 10, 20, 5] }
  - expect: { bar.minimum: 20, bar.maximum: 20, bar.value: 20 }
  - { call: bar.setValues, args: [7, 3, 9, 8] }
  - expect: { bar.maximum: 9, bar.value: 9, bar.visibleAmount: 3 }
---
scrollproof: 1
id: awt11.scrollbar.setters
name: The value follows the minimum and the maximum
covers: [awt11.scrollbar.setters]
steps:
  - { new: awt11.scrollbar, as: bar, args: [HORIZONTAL, 0, 64, 0, 255] }
  - { call: bar.setValue, args: [200] }
  - { call: bar.setMaximum, args: [100] }
  - expect: { bar.value: 100, bar.maximum: 100 }
  - { call: bar.setMinimum, args: [150] }
  - expect: { bar.minimum: 150, bar.maximum: 150, bar.value: 150 }
  - { call: bar.setMaximum, args: [10] }
  - expect: { bar.minimum: 150, bar.maximum: 150 }
  - { call: bar.setVisibleAmount, args: [500] }
  - expect: { bar.visibleAmount: 500 }
  - { call: bar.getVisible, returns: 500 }
---
scrollproof: 1
id: awt11.scrollbar.track-width
name: The thumb is its share of the range plus the visible amount
covers: [awt11.scrollbar.track-width]
steps:
  - { new: awt11.scrollbar, as: bar, args: [HORIZONTAL, 300, 100, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - expect: { bar.thumb.width: { near: { read: bar.track.width, times: 0.25 }, within: 1 }, bar.trackAfter.width: 0 }
---
scrollproof: 1
id: awt11.scrollbar.page
name: The track and the page keys step by the visible amount
covers: [awt11.scrollbar.page]
steps:
  - { new: awt11.scrollbar, as: bar, args: [HORIZONTAL, 0, 64, 0, 255] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - expect: { bar.blockIncrement: 64 }
  - click: bar.trackAfter
  - expect: { bar.value: 64 }
  - { call: bar.setVisibleAmount, args: [20] }
  - key: PageDown
  - expect: { bar.value: 84 }
  - { call: bar.setPageIncrement, args: [5] }
  - { call: bar.setVisibleAmount, args: [30] }
  - key: PageUp
  - expect: { bar.value: 79, bar.pageIncrement: 5 }
---
scrollproof: 1
id: awt11.scrollbar.gestures
name: Gestures reach the maximum and are heard
covers: [awt11.scrollbar.gestures]
steps:
  - { new: awt11.scrollbar, as: bar, args: [HORIZONTAL, 0, 64, 0, 255] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - { call: bar.setLineIncrement, args: [4] }
  - click: bar.incrementArrow
  - expect: { bar.value: 4, bar.unitIncrement: 4 }
  - { drag: bar.thumb, to: bar.incrementArrow }
  - expect: { bar.value: 255, log.types: [UNIT_INCREMENT, TRACK, TRACK] }
  - { call: bar.removeAdjustmentListener, args: [{ ref: log }] }
  - key: Home
  - expect: { log.count: 3, bar.paramString: { contains: ['val=0,vis=64,min=0,max=255'] } }
