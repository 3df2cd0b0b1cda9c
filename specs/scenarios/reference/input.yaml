scrollproof: 1
id: reference.keys
name: Keys find the first enabled bar
covers: [reference.keys]
needs: [metrics]
steps:
  - key: End
  - { new: awt.label, as: label }
  - { new: awt.scrollbar, as: off }
  - { call: off.setEnabled, args: [false] }
  - { new: awt.scrollbar, as: bar }
  - { new: awt.scrollbar, as: second }
  - key: End
  - expect: { off.value: 0, bar.value: 90, second.value: 0 }
  - call: second.requestFocus
  - { new: awt.scrollpane, as: pane }
  - { call: pane.add, args: [{ ref: label }] }
  - key: End
  - expect: { second.value: 90 }
  - { call: pane.add, args: [{ ref: second }] }
  - key: Home
  - expect: { bar.value: 0, second.value: 90 }
  - call: second.requestFocus
  - key: Home
  - expect: { second.value: 0 }
  - call: label.requestFocus
  - call: pane.requestFocus
  - key: End
  - expect: { bar.value: 0, second.value: 0 }
---
scrollproof: 1
id: reference.stacking
name: Input before any move, and on widgets that take none
covers: [reference.stacking]
needs: [metrics]
steps:
  - { new: gui.button, as: button, in: root }
  - { call: button.setSize, args: [300, 200] }
  - wheel: 1
  - press: left
  - tick: 1
  - release: left
  - { new: awt.label, as: label, args: [x] }
  - { call: label.setBounds, args: [0, 0, 50, 50] }
  - { new: lanterna.scrollbar, as: cells, args: [VERTICAL] }
  - { new: serial.port, as: port, args: [{ ref: cells }] }
  - { new: serial.module, args: [{ ref: port }] }
  - click: [10, 10]
  - expect: { button.pressCount: 0, button.mouseOver: false, cells.position: [0, 0] }
  - { drag: [100, 100], by: [5, 5] }
  - expect: { button.pressCount: 1, button.mouseOver: true }
  - { new: awt.canvas, as: canvas }
  - { call: canvas.setBounds, args: [60, 0, 30, 30] }
  - { call: canvas.setEnabled, args: [false] }
  - click: [70, 10]
  - expect: { canvas.lastPress: null }
---
scrollproof: 1
id: reference.pane-input
name: A bar inside a pane can be dragged
covers: [reference.pane-input]
needs: [metrics]
steps:
  - { new: awt.scrollpane, as: pane }
  - { call: pane.setBounds, args: [10, 10, 202, 100] }
  - click: [50, 50]
  - wheel: 1
  - { call: pane.vAdjustable.setValue, args: [5] }
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: pane.add, args: [{ ref: bar }] }
  - { call: bar.setSize, args: [200, 10] }
  - click: [50, 50]
  - expect: { bar.value: 0 }
  - { drag: bar.thumb, to: bar.incrementArrow }
  - expect: { bar.value: 90 }
  - { new: awt.label, as: label }
  - { call: pane.add, args: [{ ref: label }] }
  - call: pane.doLayout
  - click: [50, 50]
  - expect: { pane.scrollPosition: [0, 0] }
---
scrollproof: 1
id: reference.pane-input.ignored
name: Other buttons, a disabled pane and a pane with no child scroll nothing wrongly
covers: [reference.pane-input]
needs: [metrics]
steps:
  - { new: awt.scrollpane, as: pane }
  - { new: awt.canvas, as: child, args: [500, 500] }
  - { call: pane.add, args: [{ ref: child }] }
  - { call: pane.setBounds, args: [10, 10, 200, 200] }
  - call: pane.doLayout
  - { click: pane.verticalBar.incrementArrow, button: right }
  - { call: pane.setEnabled, args: [false] }
  - wheel: 1
  - expect: { pane.scrollPosition: [0, 0] }
  - { call: pane.setEnabled, args: [true] }
  - { call: pane.remove, args: [{ ref: child }] }
  - wheel: 1
  - expect: { pane.vAdjustable.value: 3 }
---
scrollproof: 1
id: reference.pane-input.nested
name: The wheel passes an inner pane that is disabled, idle or scrolled out of the way
covers: [reference.pane-input]
needs: [metrics]
steps:
  - { new: awt.scrollpane, as: outer }
  - { new: awt.scrollpane, as: middle }
  - { new: awt.scrollpane, as: inner }
  - { new: awt.canvas, as: child, args: [900, 900] }
  - { call: inner.add, args: [{ ref: child }] }
  - { call: inner.setPreferredSize, args: [[100, 800]] }
  - { call: middle.add, args: [{ ref: inner }] }
  - { call: middle.setPreferredSize, args: [[400, 400]] }
  - { call: outer.add, args: [{ ref: middle }] }
  - { call: outer.setBounds, args: [10, 10, 200, 200] }
  - call: outer.doLayout
  - call: middle.doLayout
  - call: inner.doLayout
  - move: [60, 60]
  - wheel: 1
  - expect: { inner.vAdjustable.value: 3, middle.vAdjustable.value: 0, outer.vAdjustable.value: 0 }
  - move: outer.verticalBar.track
  - wheel: 1
  - expect: { inner.vAdjustable.value: 3, outer.vAdjustable.value: 3 }
  - move: [60, 60]
  - { call: inner.setEnabled, args: [false] }
  - wheel: 1
  - expect: { middle.vAdjustable.value: 3 }
  - { call: inner.setEnabled, args: [true] }
  - { call: child.setPreferredSize, args: [[5, 5]] }
  - call: inner.doLayout
  - wheel: 1
  - expect: { middle.vAdjustable.value: 6 }
---
scrollproof: 1
id: reference.bubbling
name: An opaque child outside its button does not press it
covers: [reference.bubbling]
needs: [metrics]
steps:
  - { new: gui.button, as: button, in: root }
  - { call: button.setSize, args: [50, 50] }
  - { new: gui.element, as: lid, in: button }
  - { call: lid.setPos, args: [40, 0] }
  - { call: lid.setSize, args: [50, 50] }
  - { call: lid.setOpaque, args: [true] }
  - click: [70, 10]
  - expect: { button.pressCount: 0 }
  - click: [45, 10]
  - expect: { button.pressCount: 1 }
  - click: [400, 400]
  - expect: { button.pressCount: 1 }
  - { call: root.getParentRef, args: [LEFT], returns: null }
---
scrollproof: 1
id: reference.bubbling.window
name: The wheel passes a window that it is not over the view of, or that has no such bar
covers: [reference.bubbling]
needs: [metrics]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [400, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT] }
  - tick: 1
  - { new: gui.scrollWindow, as: front, in: root, args: [false, true] }
  - { call: front.container.setPos, args: [10, 10] }
  - { call: front.container.setSize, args: [112, 112] }
  - tick: 1
  - move: [50, 50]
  - wheel: 1
  - expect: { down.pos: 0.0625 }
  - { call: sheet.setHeight, args: [1000] }
  - tick: 1
  - expect: { down.scrollSpeed: { near: 0.01, within: 0.000001 } }
  - { call: sheet.setSize, args: [0, 0] }
  - { call: win.container.setHeight, args: [12] }
  - tick: 1
  - expect: { down.sliderRatio: 1 }
  - { call: win.container.setHeight, args: [5] }
  - tick: 1
  - expect: { down.sliderRatio: 1 }
