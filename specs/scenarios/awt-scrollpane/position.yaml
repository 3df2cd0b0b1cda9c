scrollproof: 1
id: awt.scrollpane.position
name: The position, the adjustables and the child agree
covers: [awt.scrollpane.position]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.setScrollPosition, args: [30, 40] }
  - expect:
      {
        pane.scrollPosition: [30, 40],
        pane.hAdjustable.value: 30,
        pane.vAdjustable.value: 40,
        child.location: [-30, -40],
      }
  - { call: pane.setScrollPosition, args: [[5, 6]] }
  - expect: { pane.scrollPosition: [5, 6] }
  - { call: pane.vAdjustable.setValue, args: [70] }
  - expect: { pane.scrollPosition: [5, 70] }
---
scrollproof: 1
id: awt.scrollpane.closest-position
name: An illegal position becomes the closest legal one
covers: [awt.scrollpane.closest-position]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.setScrollPosition, args: [319, 320] }
  - expect: { pane.scrollPosition: [319, 319] }
  - { call: pane.setScrollPosition, args: [[-1, 2147483647]] }
  - expect: { pane.scrollPosition: [0, 319] }
---
scrollproof: 1
id: awt.scrollpane.needs-child
name: There is no position without a child
covers: [awt.scrollpane.needs-child]
steps:
  - { new: awt.scrollpane, as: pane }
  - { call: pane.setScrollPosition, args: [1, 1], throws: NullPointerException }
  - { call: pane.getScrollPosition, throws: NullPointerException }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setScrollPosition, args: [null], throws: NullPointerException }
---
scrollproof: 1
id: awt.scrollpane.layout-clamps
name: The position follows a child that shrinks
covers: [awt.scrollpane.layout-clamps]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.setScrollPosition, args: [50, 319] }
  - { call: child.setPreferredSize, args: [[500, 300]] }
  - call: pane.doLayout
  - expect: { pane.scrollPosition: [50, 119], child.location: [-50, -119] }
---
scrollproof: 1
id: awt.scrollpane.bar-goes-away
name: The horizontal position outlasts the vertical bar
covers: [awt.scrollpane.bar-goes-away]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.setScrollPosition, args: [120, 80] }
  - { call: child.setPreferredSize, args: [[500, 100]] }
  - call: pane.doLayout
  - expect: { pane.scrollPosition: [120, 0] }
---
scrollproof: 1
id: awt.scrollpane.adjustables
name: The adjustables mirror the geometry
covers: [awt.scrollpane.adjustables]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [400, 600] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.getHAdjustable, as: across }
  - { call: pane.getVAdjustable, as: down }
  - expect: { across.orientation: HORIZONTAL, across.minimum: 0, across.maximum: 400, across.visibleAmount: 181 }
  - expect: { down.orientation: VERTICAL, down.minimum: 0, down.maximum: 600, down.visibleAmount: 181 }
---
scrollproof: 1
id: awt.scrollpane.block-increment
name: Layout sets the block increment
covers: [awt.scrollpane.block-increment]
metrics: { border: 1, barThickness: 17 }
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - expect: { pane.vAdjustable.blockIncrement: 162, pane.vAdjustable.unitIncrement: 1 }
  - { call: pane.vAdjustable.setBlockIncrement, args: [7] }
  - { call: pane.vAdjustable.setUnitIncrement, args: [4] }
  - expect: { pane.vAdjustable.blockIncrement: 7 }
  - { call: pane.setSize, args: [200, 20] }
  - call: pane.doLayout
  - expect: { pane.vAdjustable.blockIncrement: 1, pane.vAdjustable.unitIncrement: 4 }
---
scrollproof: 1
id: awt.scrollpane.read-only
name: Only the pane sets an adjustable's range
covers: [awt.scrollpane.read-only]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { call: pane.vAdjustable.setMinimum, args: [5], throws: AWTError }
  - { call: pane.vAdjustable.setMaximum, args: [5], throws: AWTError }
  - { call: pane.hAdjustable.setVisibleAmount, args: [5], throws: AWTError }
  - expect: { pane.vAdjustable.maximum: 500 }
---
scrollproof: 1
id: awt.scrollpane.program-event
name: A program's scrolling is heard
covers: [awt.scrollpane.program-event]
steps:
  - { new: awt.scrollpane, as: pane, args: [SCROLLBARS_AS_NEEDED] }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { new: awt.listener, as: log }
  - { call: pane.vAdjustable.addAdjustmentListener, args: [{ ref: log }] }
  - expect: { pane.vAdjustable.adjustmentListeners: { contains: [{ ref: log }] } }
  - { call: pane.setScrollPosition, args: [10, 20] }
  - { call: pane.setScrollPosition, args: [30, 20] }
  - { call: pane.vAdjustable.setValueIsAdjusting, args: [true] }
  - expect: { pane.vAdjustable.valueIsAdjusting: true }
  - { call: pane.vAdjustable.setValueIsAdjusting, args: [true] }
  - expect: { log.events: [{ type: TRACK, value: 20, adjusting: false }, { type: TRACK, value: 20, adjusting: true }] }
  - { call: pane.vAdjustable.removeAdjustmentListener, args: [{ ref: log }] }
  - { call: pane.setScrollPosition, args: [0, 0] }
  - expect: { log.count: 2 }
