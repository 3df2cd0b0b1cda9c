scrollproof: 1
id: gui.scrolling.content
name: The content element is the view's first child
covers: [gui.scrolling.content]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - expect:
      {
        content.parent: { ref: view },
        view.children: [{ ref: content }],
        content.rectangle: [10, 10, 0, 0],
        view.contentElement: { ref: content },
        view.enableScissor: true,
      }
---
scrollproof: 1
id: gui.scrolling.auto-size
name: The content grows and shrinks with its children
covers: [gui.scrolling.auto-size]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - expect: { content.rectangle: [10, 10, 150, 300] }
  - { new: gui.element, as: deep, in: first }
  - { call: deep.setSize, args: [10, 10] }
  - { call: deep.placeInside, args: [{ ref: first }, TOP_LEFT, 0, 390] }
  - tick: 1
  - expect: { content.ySize: 400 }
  - { call: first.setEnabled, args: [false] }
  - tick: 1
  - expect: { content.ySize: 300 }
  - { call: content.removeChild, args: [{ ref: last }] }
  - tick: 1
  - expect: { content.rectangle: [10, 10, 0, 0] }
---
scrollproof: 1
id: gui.scrolling.sampled
name: A new size shows after the next tick
covers: [gui.scrolling.sampled]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { call: last.setHeight, args: [100] }
  - expect: { content.ySize: 300 }
  - { call: view.setEnabled, args: [false] }
  - tick: 1
  - expect: { content.ySize: 350 }
  - { new: gui.element, as: above, in: content }
  - { call: above.setSize, args: [10, 10] }
  - { call: above.placeInside, args: [{ ref: content }, TOP_LEFT, 0, -50] }
  - tick: 1
  - expect: { content.rectangle: [10, 10, 150, 350] }
---
scrollproof: 1
id: gui.scrolling.own-size
name: A list of fixed width
covers: [gui.scrolling.own-size]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { call: content.constrain, args: [WIDTH, { match: view.WIDTH }] }
  - { new: gui.element, as: row, in: content }
  - { call: row.setSize, args: [1, 300] }
  - { call: row.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { call: row.constrain, args: [WIDTH, { match: content.WIDTH }] }
  - tick: 1
  - expect: { row.xSize: 100, content.rectangle: [10, 10, 100, 300] }
  - { call: content.setHeight, args: [180] }
  - tick: 1
  - { call: view.totalSize, args: [Y], returns: 180 }
  - { call: view.hiddenSize, args: [Y], returns: 80 }
---
scrollproof: 1
id: gui.scrolling.own-size.edge
name: A far edge overrides the size too
covers: [gui.scrolling.own-size]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { call: content.constrain, args: [RIGHT, { relative: content.LEFT, offset: 70 }] }
  - { new: gui.element, as: row, in: content }
  - { call: row.setSize, args: [1, 300] }
  - { call: row.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { call: row.constrain, args: [RIGHT, { match: content.RIGHT }] }
  - tick: 1
  - expect: { row.xSize: 70 }
---
scrollproof: 1
id: gui.scrolling.bound-to-auto-size
name: A row bound to the automatic width is an error until the width is overridden
covers: [gui.scrolling.bound-to-auto-size]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.element, as: row, in: content }
  - { call: row.setSize, args: [1, 300] }
  - { call: row.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { call: row.constrain, args: [WIDTH, { match: content.WIDTH }] }
  - tick: 1
  - { call: row.xSize, throws: IllegalStateException }
  - { call: view.totalSize, args: [X], throws: IllegalStateException }
  - { call: row.setWidth, args: [40] }
  - tick: 1
  - { call: view.totalSize, args: [X], returns: 40 }
---
scrollproof: 1
id: gui.scrolling.position-owned
name: The content cannot be moved by hand
covers: [gui.scrolling.position-owned]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { call: content.constrain, args: [TOP, { literal: 0 }], throws: IllegalStateException }
  - { call: content.constrain, args: [LEFT, null], throws: IllegalStateException }
  - { call: content.setPos, args: [1, 1], throws: IllegalStateException }
  - call: content.clearConstraints
  - expect: { content.rectangle: [10, 10, 0, 0] }
---
scrollproof: 1
id: gui.scrolling.sizes
name: Total and hidden sizes on both axes
covers: [gui.scrolling.sizes]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { call: view.totalSize, args: [X], returns: 150 }
  - { call: view.totalSize, args: [Y], returns: 300 }
  - { call: view.hiddenSize, args: [X], returns: 50 }
  - { call: view.hiddenSize, args: [Y], returns: 200 }
  - { call: view.setSize, args: [150, 400] }
  - tick: 1
  - { call: view.hiddenSize, args: [X], returns: 0 }
  - { call: view.hiddenSize, args: [Y], returns: 0 }
---
scrollproof: 1
id: gui.scrolling.scroll-state
name: Each axis scrolls by its own state
covers: [gui.scrolling.scroll-state]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { call: view.scrollState, args: [X], as: across }
  - expect: { down.pos: 0 }
  - { call: down.setPos, args: [1] }
  - { call: across.setPos, args: [0.5] }
  - tick: 1
  - expect: { down.pos: 1, across.pos: 0.5, content.position: [-15, -190], last.yMax: 110 }
---
scrollproof: 1
id: gui.scrolling.fraction
name: The fraction is limited, and outlasts a resize
covers: [gui.scrolling.fraction]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { call: down.setPos, args: [7] }
  - expect: { down.pos: 1 }
  - { call: down.setPos, args: [-1] }
  - expect: { down.pos: 0 }
  - { call: down.setPos, args: [NaN] }
  - expect: { down.pos: 0 }
  - { call: down.setPos, args: [0.333] }
  - tick: 1
  - expect: { content.yMin: -56 }
  - { call: down.setPos, args: [0.5] }
  - { call: last.setHeight, args: [250] }
  - tick: 1
  - expect: { content.yMin: -190 }
  - { call: last.setEnabled, args: [false] }
  - tick: 1
  - expect: { content.yMin: 10 }
---
scrollproof: 1
id: gui.scrolling.install
name: A custom container scrolls in place of the first
covers: [gui.scrolling.install]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { new: gui.element, as: custom, in: root }
  - { call: custom.setPos, args: [200, 200] }
  - { call: custom.setSize, args: [5, 5] }
  - { call: custom.constrain, args: [RIGHT, { literal: 999 }] }
  - { new: gui.element, as: row, in: custom }
  - { call: row.setSize, args: [60, 400] }
  - { call: row.placeInside, args: [{ ref: custom }, TOP_LEFT, 0, 0] }
  - { call: view.installContainerElement, args: [{ ref: custom }] }
  - { call: down.setPos, args: [1] }
  - tick: 1
  - expect: { view.contentElement: { ref: custom }, custom.rectangle: [10, -290, 60, 400], content.parent: null }
  - { call: custom.constrain, args: [TOP, null], throws: IllegalStateException }
  - { call: content.setPos, args: [0, 0] }
  - { call: custom.setWidth, args: [90] }
  - { call: view.totalSize, args: [X], returns: 90 }
---
scrollproof: 1
id: gui.scrolling.paint-order
name: Children are over the content until another is installed
covers: [gui.scrolling.paint-order]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.element, as: badge, in: view }
  - expect: { view.children: [{ ref: content }, { ref: badge }] }
  - { new: gui.element, as: custom, in: root }
  - { call: view.installContainerElement, args: [{ ref: custom }] }
  - { new: gui.element, as: later, in: view }
  - expect: { view.children: [{ ref: badge }, { ref: custom }, { ref: later }] }
---
scrollproof: 1
id: gui.scrolling.culling
name: Rows are culled until a pixel of them shows
covers: [gui.scrolling.culling]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - expect: { first.rendered: true, last.rendered: false }
  - { call: down.setPos, args: [0.25] }
  - tick: 1
  - expect: { first.yMax: 10, first.rendered: false }
  - { call: down.setPos, args: [0.75] }
  - tick: 1
  - expect: { last.yMin: 110, last.rendered: false }
  - { call: down.setPos, args: [0.76] }
  - tick: 1
  - expect: { last.rendered: true }
  - { call: view.setEnableScissor, args: [false] }
  - expect: { view.enableScissor: false, first.rendered: false }
---
scrollproof: 1
id: gui.scrolling.culling.child
name: A child that shows is drawn although its parent is culled
covers: [gui.scrolling.culling]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { new: gui.element, as: tip, in: last }
  - { call: tip.setSize, args: [10, 10] }
  - { call: tip.placeInside, args: [{ ref: last }, TOP_LEFT, 0, -200] }
  - { new: gui.element, as: outside, in: view }
  - { call: outside.setPos, args: [200, 200] }
  - { call: outside.setSize, args: [5, 5] }
  - tick: 1
  - expect: { last.rendered: false, tip.rendered: true, outside.rendered: true }
---
scrollproof: 1
id: gui.scrolling.outside-content
name: A row beyond an overridden height is not drawn
covers: [gui.scrolling.outside-content]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { new: gui.element, as: middle, in: content }
  - { call: middle.setSize, args: [10, 10] }
  - { call: middle.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 60] }
  - { call: content.setHeight, args: [60] }
  - tick: 1
  - expect: { first.rendered: true, middle.rendered: false }
---
scrollproof: 1
id: gui.scrolling.blocked-hover
name: Hover stops at the edge of the view
covers: [gui.scrolling.blocked-hover]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { call: down.setPos, args: [0.1] }
  - tick: 1
  - move: [20, 10]
  - tick: 1
  - expect: { first.mouseOver: true }
  - move: [20, 9]
  - tick: 1
  - expect: { first.mouseOver: false, content.mouseOver: false }
  - { call: view.blockMouseOver, args: [{ ref: first }, 20, 9], returns: true }
  - { call: view.blockMouseOver, args: [{ ref: first }, 20, 10], returns: false }
  - { new: gui.element, as: badge, in: view }
  - { call: badge.setPos, args: [0, 0] }
  - { call: badge.setSize, args: [30, 30] }
  - { call: view.blockMouseOver, args: [{ ref: badge }, 20, 9], returns: false }
  - expect: { badge.mouseOver: true }
---
scrollproof: 1
id: gui.scrolling.blocked-events
name: A press on the clipped part of a row goes to what is behind
covers: [gui.scrolling.blocked-events]
steps:
  - { new: gui.button, as: behind, in: root }
  - { call: behind.setSize, args: [320, 240] }
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.button, as: first, in: content }
  - { call: first.setSize, args: [80, 50] }
  - { call: first.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 0] }
  - { new: gui.button, as: last, in: content }
  - { call: last.setSize, args: [150, 50] }
  - { call: last.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 250] }
  - tick: 1
  - { call: down.setPos, args: [0.1] }
  - tick: 1
  - click: [20, 5]
  - expect: { first.pressCount: 0, behind.pressCount: 1 }
  - click: [20, 15]
  - expect: { first.lastPress: [10, 25], behind.pressCount: 1 }
---
scrollproof: 1
id: gui.scrolling.nested
name: An inner view is clipped by the outer one
covers: [gui.scrolling.nested]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setPos, args: [10, 10] }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: view.scrollState, args: [Y], as: down }
  - { new: gui.scrolling, as: inner, in: content }
  - { call: inner.setSize, args: [80, 80] }
  - { call: inner.placeInside, args: [{ ref: content }, TOP_LEFT, 0, 60] }
  - { call: inner.getContentElement, as: innerContent }
  - { new: gui.element, as: row, in: innerContent }
  - { call: row.setSize, args: [50, 50] }
  - { call: row.placeInside, args: [{ ref: innerContent }, TOP_LEFT, 0, 0] }
  - { new: gui.element, as: tail, in: innerContent }
  - { call: tail.setSize, args: [50, 900] }
  - { call: tail.placeInside, args: [{ ref: innerContent }, TOP_LEFT, 0, 50] }
  - tick: 1
  - { call: view.totalSize, args: [Y], returns: 140 }
  - { call: inner.totalSize, args: [Y], returns: 950 }
  - move: [20, 115]
  - tick: 1
  - expect: { row.mouseOver: false, tail.rendered: false }
  - { call: down.setPos, args: [1] }
  - move: [20, 85]
  - tick: 1
  - expect: { tail.mouseOver: true, tail.rendered: true }
---
scrollproof: 1
id: gui.scrolling.own-size.restored
name: An overridden size is not measured, and the automatic one comes back when it is restored
covers: [gui.scrolling.own-size]
steps:
  - { new: gui.scrolling, as: view, in: root }
  - { call: view.setSize, args: [100, 100] }
  - { call: view.getContentElement, as: content }
  - { call: content.getConstraint, args: [WIDTH], as: automatic }
  - { call: content.setWidth, args: [70] }
  - { new: gui.element, as: row, in: content }
  - { call: row.setSize, args: [300, 10] }
  - tick: 1
  - { call: view.totalSize, args: [X], returns: 70 }
  - { call: content.constrain, args: [WIDTH, { ref: automatic }] }
  - { call: view.totalSize, args: [X], returns: 0 }
  - tick: 1
  - { call: view.totalSize, args: [X], returns: 300 }
