scrollproof: 1
id: awt.scrollbar.listeners
name: Only the registered listeners hear a click
covers: [awt.scrollbar.listeners]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - { new: awt.listener, as: other }
  - { call: bar.addAdjustmentListener, args: [{ ref: other }] }
  - click: bar.incrementArrow
  - expect: { log.count: 1, other.count: 1 }
  - { call: bar.removeAdjustmentListener, args: [{ ref: log }] }
  - click: bar.incrementArrow
  - expect: { log.count: 1, other.count: 2, bar.value: 2 }
---
scrollproof: 1
id: awt.scrollbar.null-listener
name: Null and unknown listeners are ignored
covers: [awt.scrollbar.null-listener]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - { new: awt.listener, as: stranger }
  - { call: bar.addAdjustmentListener, args: [null] }
  - { call: bar.removeAdjustmentListener, args: [null] }
  - { call: bar.removeAdjustmentListener, args: [{ ref: stranger }] }
  - expect: { bar.adjustmentListeners: [{ ref: log }] }
---
scrollproof: 1
id: awt.scrollbar.get-listeners
name: The listeners can be listed
covers: [awt.scrollbar.get-listeners]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - expect: { bar.adjustmentListeners: [] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - { new: awt.listener, as: other }
  - { call: bar.addAdjustmentListener, args: [{ ref: other }] }
  - expect: { bar.adjustmentListeners: [{ ref: log }, { ref: other }] }
  - { call: bar.getListeners, args: [AdjustmentListener], returns: [{ ref: log }, { ref: other }] }
  - { call: bar.getListeners, args: [MouseListener], returns: [] }
  - { call: bar.getListeners, args: [String], throws: ClassCastException }
---
scrollproof: 1
id: awt.scrollbar.listener-twice
name: A listener added twice hears twice
covers: [awt.scrollbar.listener-twice]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - click: bar.incrementArrow
  - expect: { log.count: 2 }
  - { call: bar.removeAdjustmentListener, args: [{ ref: log }] }
  - click: bar.incrementArrow
  - expect: { log.count: 3 }
---
scrollproof: 1
id: awt.scrollbar.silent-setters
name: Setters tell no listener
covers: [awt.scrollbar.silent-setters]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - { call: bar.setValue, args: [50] }
  - { call: bar.setValues, args: [10, 20, 0, 200] }
  - { call: bar.setMinimum, args: [30] }
  - { call: bar.setMaximum, args: [40] }
  - { call: bar.setVisibleAmount, args: [2] }
  - { call: bar.setValueIsAdjusting, args: [true] }
  - { call: bar.setOrientation, args: [VERTICAL] }
  - tick: 2
  - expect: { log.events: [] }
---
scrollproof: 1
id: awt.scrollbar.event-types
name: Each part sends its own type
covers: [awt.scrollbar.event-types]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 120, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - click: bar.decrementArrow
  - click: bar.incrementArrow
  - click: bar.trackBefore
  - click: bar.trackAfter
  - expect:
      {
        log.events:
          [
            { type: UNIT_DECREMENT, value: 119, adjusting: false },
            { type: UNIT_INCREMENT, value: 120, adjusting: false },
            { type: BLOCK_DECREMENT, value: 110, adjusting: false },
            { type: BLOCK_INCREMENT, value: 120, adjusting: false },
          ],
      }
---
scrollproof: 1
id: awt.scrollbar.legacy-names
name: Each type has its JDK 1.0 name
covers: [awt.scrollbar.legacy-names]
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 120, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - { new: awt.listener, as: log }
  - { call: bar.addAdjustmentListener, args: [{ ref: log }] }
  - click: bar.incrementArrow
  - click: bar.decrementArrow
  - click: bar.trackAfter
  - click: bar.trackBefore
  - move: bar.thumb
  - press: left
  - moveBy: [20, 0]
  - expect: { log.legacyTypes: [SCROLL_LINE_DOWN, SCROLL_LINE_UP, SCROLL_PAGE_DOWN, SCROLL_PAGE_UP, SCROLL_ABSOLUTE] }
  - release: left
