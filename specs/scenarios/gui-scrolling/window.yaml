scrollproof: 1
id: gui.window.bars
name: A window has only the bars that were asked for
covers: [gui.window.bars]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, false] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 102] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [50, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - expect: { win.horizontalBar: null, win.verticalBar.track.ySize: { above: 0 }, win.container.parent: { ref: root } }
  - { new: gui.scrollWindow, as: bare, in: root, args: [false, false] }
  - expect: { bare.verticalBar: null }
---
scrollproof: 1
id: gui.window.layout
name: Two bars and their view
covers: [gui.window.layout]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - expect:
      {
        win.scrolling.rectangle: [11, 11, 100, 100],
        win.verticalBar.container.rectangle: [113, 10, 9, 102],
        win.verticalBar.track.rectangle: [114, 11, 7, 100],
        win.horizontalBar.track.rectangle: [11, 114, 100, 7],
      }
---
scrollproof: 1
id: gui.window.thumb
name: The thumb's length and place
covers: [gui.window.thumb]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - { call: down.setPos, args: [0.5] }
  - tick: 1
  - expect:
      {
        down.sliderRatio: 0.25,
        win.verticalBar.thumb.rectangle: [114, 48, 7, 25],
        win.horizontalBar.thumb.rectangle: [11, 114, 50, 7],
      }
  - { call: sheet.setSize, args: [0, 20000] }
  - tick: 1
  - expect: { across.sliderRatio: 1, win.horizontalBar.thumb.xSize: 100, win.verticalBar.thumb.ySize: 0 }
---
scrollproof: 1
id: gui.window.wheel
name: The wheel's step depends on the ratio
covers: [gui.window.wheel]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - move: win.scrolling
  - wheel: 2
  - expect: { down.pos: 0.125, down.scrollSpeed: 0.0625 }
  - move: win.verticalBar.track
  - wheel: -1
  - expect: { down.pos: 0.0625 }
  - move: [200, 50]
  - wheel: 1
  - move: [112, 50]
  - wheel: 1
  - expect: { down.pos: 0.0625, across.pos: 0 }
  - { call: sheet.setHeight, args: [2000] }
  - tick: 1
  - expect: { down.scrollSpeed: { near: 0.005, within: 0.000001 } }
---
scrollproof: 1
id: gui.window.shift-wheel
name: Shift selects the horizontal bar
covers: [gui.window.shift-wheel]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - move: win.horizontalBar.track
  - { wheel: 1, shift: true }
  - expect: { across.pos: 0.25, down.pos: 0 }
---
scrollproof: 1
id: gui.window.shift-wheel.no-bar
name: An axis without a bar ignores the wheel and the middle button
covers: [gui.window.shift-wheel]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, false] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 102] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - move: win.scrolling
  - { wheel: 1, shift: true }
  - { drag: win.scrolling, by: [-30, 0], button: middle }
  - expect: { across.pos: 0, down.pos: 0 }
---
scrollproof: 1
id: gui.window.drag
name: A drag moves the fraction by its share of the free track
covers: [gui.window.drag]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - { move: win.verticalBar.thumb, at: [0.5, 0.1] }
  - press: left
  - expect: { down.pos: 0 }
  - moveBy: [0, 30]
  - expect: { down.pos: 0.4 }
  - moveBy: [0, 100]
  - expect: { down.pos: 1 }
  - moveBy: [0, -115]
  - release: left
  - moveBy: [0, 30]
  - expect: { down.pos: 0.2 }
  - { drag: win.horizontalBar.thumb, by: [25, 0] }
  - { drag: win.horizontalBar.thumb, by: [10, 0], button: right }
  - expect: { across.pos: 0.5 }
---
scrollproof: 1
id: gui.window.track-press
name: A press on the track brings the thumb's centre there
covers: [gui.window.track-press]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - move: [76, 117]
  - press: left
  - expect: { across.pos: 0.8 }
  - moveBy: [-15, 0]
  - release: left
  - expect: { across.pos: 0.5 }
---
scrollproof: 1
id: gui.window.snap-back
name: A drag lets go far from the track, and takes hold again
covers: [gui.window.snap-back]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - move: [117, 20]
  - press: left
  - move: [171, 50]
  - expect: { down.pos: 0.4 }
  - move: [172, 50]
  - expect: { down.pos: 0 }
  - move: [64, 50]
  - expect: { down.pos: 0.4 }
  - move: [63, 50]
  - expect: { down.pos: 0 }
  - release: left
---
scrollproof: 1
id: gui.window.middle-drag
name: The middle button pulls the content along
covers: [gui.window.middle-drag]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - { drag: [60, 90], by: [-20, -75], button: middle }
  - expect: { across.pos: 0.2, down.pos: 0.25 }
  - { drag: [200, 90], by: [0, -30], button: middle }
  - { drag: [60, 90], by: [0, -30] }
  - expect: { down.pos: 0.25 }
---
scrollproof: 1
id: gui.window.no-travel
name: Content that fits cannot be dragged
covers: [gui.window.no-travel]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [100, 50] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - { drag: win.verticalBar.thumb, by: [0, 30] }
  - { drag: [60, 90], by: [-20, -20], button: middle }
  - expect: { down.pos: 0, across.pos: 0 }
---
scrollproof: 1
id: gui.window.over-rows
name: Opaque rows scroll, and an opaque cover stops the wheel
covers: [gui.window.over-rows]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - { call: sheet.setOpaque, args: [true] }
  - move: [50, 50]
  - wheel: 1
  - expect: { down.pos: 0.0625 }
  - { new: gui.element, as: cover, in: root }
  - { call: cover.setPos, args: [0, 0] }
  - { call: cover.setSize, args: [200, 200] }
  - { call: cover.setOpaque, args: [true] }
  - wheel: 1
  - expect: { down.pos: 0.0625 }
---
scrollproof: 1
id: gui.window.nested-wheel
name: An inner window takes the wheel while it can scroll
covers: [gui.window.nested-wheel]
steps:
  - { new: gui.scrollWindow, as: win, in: root, args: [true, true] }
  - { call: win.container.setPos, args: [10, 10] }
  - { call: win.container.setSize, args: [112, 112] }
  - { call: win.scrolling.getContentElement, as: content }
  - { call: win.scrolling.scrollState, args: [Y], as: down }
  - { call: win.scrolling.scrollState, args: [X], as: across }
  - { new: gui.element, as: sheet, in: content }
  - { call: sheet.setSize, args: [200, 400] }
  - { call: sheet.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - tick: 1
  - { new: gui.scrollWindow, as: inner, in: content, args: [true, false] }
  - { call: inner.container.setSize, args: [80, 52] }
  - { call: inner.container.placeInside, args: [{ ref: content }, TOP_LEFT] }
  - { call: inner.scrolling.getContentElement, as: innerContent }
  - { call: inner.scrolling.scrollState, args: [Y], as: innerDown }
  - { new: gui.element, as: row, in: innerContent }
  - { call: row.setSize, args: [10, 100] }
  - { call: row.placeInside, args: [{ ref: innerContent }, TOP_LEFT, 0, 0] }
  - tick: 1
  - move: inner.scrolling
  - wheel: 1
  - expect: { innerDown.pos: 0.25, down.pos: 0 }
  - { call: row.setHeight, args: [20] }
  - tick: 1
  - wheel: 1
  - expect: { down.pos: 0.0625 }
