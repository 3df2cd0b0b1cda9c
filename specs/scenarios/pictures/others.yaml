scrollproof: 1
id: look.lanterna
name: Terminal bars in both directions
covers: [look.lanterna]
screen: [200, 160]
steps:
  - { new: lanterna.scrollbar, as: down, args: [VERTICAL] }
  - { call: down.setSize, args: [[1, 8]] }
  - { call: down.setPosition, args: [[23, 0]] }
  - { call: down.setViewSize, args: [35] }
  - { call: down.setScrollPosition, args: [40] }
  - { new: lanterna.scrollbar, as: across, args: [HORIZONTAL] }
  - { call: across.setSize, args: [[22, 1]] }
  - { call: across.setPosition, args: [[1, 8]] }
  - { call: across.setViewSize, args: [30] }
  - { call: across.setScrollPosition, args: [70] }
  - frame: cells
---
scrollproof: 1
id: look.scissor
name: Rows with the scissor on and off
covers: [look.scissor]
screen: [180, 140]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [20, 40] }
  - { call: view.setSize, args: [100, 60] }
  - { call: view.setFill, args: ['#ffffff'] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.element, as: one, in: content }
  - { call: one.setSize, args: [130, 30] }
  - { call: one.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { call: one.setFill, args: ['#f3c9c4'] }
  - { call: one.setText, args: [Culled above] }
  - { new: gui.element, as: two, in: content }
  - { call: two.setSize, args: [130, 30] }
  - { call: two.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 34] }
  - { call: two.setFill, args: ['#cfe0f7'] }
  - { call: two.setText, args: [Half in view] }
  - { new: gui.element, as: three, in: content }
  - { call: three.setSize, args: [130, 30] }
  - { call: three.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 68] }
  - { call: three.setFill, args: ['#d3ebcf'] }
  - { call: three.setText, args: [Whole] }
  - { new: gui.element, as: four, in: content }
  - { call: four.setSize, args: [130, 30] }
  - { call: four.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 102] }
  - { call: four.setFill, args: ['#f7e6b5'] }
  - { call: four.setText, args: [Half in view] }
  - { new: gui.element, as: five, in: content }
  - { call: five.setSize, args: [130, 30] }
  - { call: five.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 136] }
  - { call: five.setFill, args: ['#f3c9c4'] }
  - { call: five.setText, args: [Culled below] }
  - { new: gui.element, as: badge, in: view }
  - { call: badge.setSize, args: [16, 16] }
  - { call: badge.placeInside, args: [{ ref: view }, TOP_RIGHT, 8, -8] }
  - { call: badge.setFill, args: ['#3b74d1'] }
  - { call: badge.setBorder, args: ['#1f2733'] }
  - tick: 1
  - { call: down.setPos, args: [0.5] }
  - frame: scissor-on
  - { call: view.setEnableScissor, args: [false] }
  - frame: scissor-off
---
scrollproof: 1
id: look.view
name: A scrolled view with another inside it
covers: [look.view]
screen: [260, 200]
steps:
  - { new: view, as: outer, args: [220, 160, 400, 500] }
  - { new: view, as: inner, in: outer, args: [120, 100, 100, 400] }
  - { call: inner.scrollTo, args: [0, 150] }
  - { call: outer.scrollTo, args: [0, 30] }
  - frame: nested
---
scrollproof: 1
id: look.element
name: Supplied fill, text and width, and boxes with no area
covers: [look.element]
screen: [200, 70]
steps:
  - set: { level: 40 }
  - { new: gui.element, as: meter, in: root }
  - { call: meter.setPos, args: [10, 10] }
  - { call: meter.setHeight, args: [20] }
  - { call: meter.constrain, args: [WIDTH, { dynamic: { var: level } }] }
  - { call: meter.setFill, args: [[{ var: level }, 220, 200]] }
  - { call: meter.setText, args: [['Level ', { var: level }]] }
  - expect: { meter.xSize: 40, meter.text: Level 40 }
  - { new: gui.element, as: line, in: root }
  - { call: line.setPos, args: [10, 40] }
  - { call: line.setSize, args: [100, 0] }
  - { call: line.setBorder, args: ['#000000'] }
  - { new: gui.element, as: backward, in: root }
  - { call: backward.setPos, args: [60, 45] }
  - { call: backward.setSize, args: [-20, 15] }
  - { call: backward.setBorder, args: ['#000000'] }
  - { new: gui.element, as: hidden, in: root }
  - { call: hidden.setPos, args: [120, 45] }
  - { call: hidden.setSize, args: [20, 15] }
  - { call: hidden.setFill, args: ['#000000'] }
  - { call: hidden.setEnabled, args: [false] }
  - set: { level: 150 }
  - frame: supplied
---
scrollproof: 1
id: look.window
name: "A window's thumbs: held, released and idle"
covers: [look.window]
screen: [132, 132]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [100, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT] }
  - tick: 1
  - move: win.verticalBar.thumb
  - press: left
  - moveBy: [0, 30]
  - frame: held
  - release: left
  - frame: released
---
scrollproof: 1
id: look.lanterna.edge
name: A terminal bar that runs off both edges of the screen
covers: [look.lanterna]
screen: [60, 16]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[20, 1]] }
  - { call: bar.setPosition, args: [[-3, 0]] }
  - { call: bar.setScrollPosition, args: [20] }
  - frame: cut
---
scrollproof: 1
id: look.view.no-bars
name: A view whose content fits
covers: [look.view]
screen: [140, 100]
steps:
  - { new: view, as: v, args: [100, 60, 70, 40] }
  - frame: fits
