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
