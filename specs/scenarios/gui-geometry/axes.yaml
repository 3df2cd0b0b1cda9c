scrollproof: 1
id: gui.geometry.root
name: The root has the screen's size
covers: [gui.geometry.root]
screen: [200, 100]
steps:
  - expect: { root.rectangle: [0, 0, 200, 100], root.parent: null }
  - { call: root.setPos, args: [5, 6] }
  - expect: { root.position: [5, 6] }
---
scrollproof: 1
id: gui.geometry.two-of-three
name: Each pair of constraints gives all three values
covers: [gui.geometry.two-of-three]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.constrain, args: [LEFT, { literal: 10 }] }
  - { call: a.constrain, args: [WIDTH, { literal: 30 }] }
  - { call: a.constrain, args: [TOP, { literal: 5 }] }
  - { call: a.constrain, args: [BOTTOM, { literal: 25 }] }
  - expect: { a.xMax: 40, a.ySize: 20 }
  - { new: gui.element, as: b, in: root }
  - { call: b.constrain, args: [RIGHT, { literal: 100 }] }
  - { call: b.constrain, args: [WIDTH, { literal: 30 }] }
  - { call: b.constrain, args: [BOTTOM, { literal: 9 }] }
  - { call: b.constrain, args: [HEIGHT, { literal: 4 }] }
  - expect: { b.xMin: 70, b.yMin: 5, b.xMax: 100, b.ySize: 4 }
---
scrollproof: 1
id: gui.geometry.under-constrained
name: A size alone starts at 0
covers: [gui.geometry.under-constrained]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setSize, args: [30, 40] }
  - expect: { a.rectangle: [0, 0, 30, 40], a.xMax: 30, a.yMax: 40 }
---
scrollproof: 1
id: gui.geometry.one-edge
name: No constraint, and one edge
covers: [gui.geometry.one-edge]
steps:
  - { new: gui.element, as: a, in: root }
  - expect: { a.rectangle: [0, 0, 0, 0], a.xMax: 0 }
  - { call: a.constrain, args: [LEFT, { literal: 10 }] }
  - { call: a.constrain, args: [BOTTOM, { literal: 20 }] }
  - expect: { a.rectangle: [10, 20, 0, 0], a.xMax: 10, a.yMax: 20 }
---
scrollproof: 1
id: gui.geometry.over-constrained
name: Two edges outrank a size
covers: [gui.geometry.over-constrained]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { call: a.constrain, args: [RIGHT, { literal: 40 }] }
  - { call: a.constrain, args: [BOTTOM, { literal: 15 }] }
  - expect: { a.rectangle: [10, 20, 30, -5] }
---
scrollproof: 1
id: gui.geometry.remove
name: Constraints can be replaced and removed
covers: [gui.geometry.remove]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { call: a.constrain, args: [WIDTH, { literal: 7 }], returns: { ref: a } }
  - expect: { a.xSize: 7 }
  - { call: a.constrain, args: [LEFT, null] }
  - expect: { a.rectangle: [0, 20, 7, 50] }
  - { call: a.constrain, args: [RIGHT, { literal: 9 }] }
  - { call: a.clearConstraints, returns: { ref: a } }
  - expect: { a.rectangle: [0, 0, 0, 0] }
---
scrollproof: 1
id: gui.geometry.set-size
name: The size setters
covers: [gui.geometry.set-size]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setSize, args: [30, 40], returns: { ref: a } }
  - expect: { a.xSize: 30, a.ySize: 40 }
  - { call: a.setWidth, args: [5], returns: { ref: a } }
  - { call: a.setHeight, args: [6], returns: { ref: a } }
  - expect: { a.rectangle: [0, 0, 5, 6] }
---
scrollproof: 1
id: gui.geometry.set-x
name: An element placed by setXPos moves with its parent
covers: [gui.geometry.set-x]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: a }
  - { call: b.setXPos, args: [25], returns: { ref: b } }
  - expect: { b.xMin: 25 }
  - { call: a.setXPos, args: [50] }
  - tick: 1
  - expect: { b.xMin: 65 }
---
scrollproof: 1
id: gui.geometry.set-y
name: setPos and setYPos set the top edge
covers: [gui.geometry.set-y]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20], returns: { ref: a } }
  - expect: { a.position: [10, 20] }
  - { new: gui.element, as: b, in: a }
  - { call: b.setYPos, args: [35], returns: { ref: b } }
  - expect: { b.position: [0, 35] }
  - { call: a.setYPos, args: [0] }
  - tick: 1
  - expect: { b.yMin: 15 }
---
scrollproof: 1
id: gui.geometry.centre
name: The centre of a box
covers: [gui.geometry.centre]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [101, 50] }
  - expect: { a.xCenter: 60.5, a.yCenter: 45 }
---
scrollproof: 1
id: gui.geometry.references
name: A reference stays valid when the constraint is replaced
covers: [gui.geometry.references]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: a }
  - { call: a.get, args: [RIGHT], as: right }
  - { call: b.getParentRef, args: [TOP], as: above }
  - { call: right.get, returns: 110 }
  - { call: above.get, returns: 20 }
  - { call: a.setSize, args: [5, 5] }
  - { call: a.setYPos, args: [3] }
  - { call: right.get, returns: 15 }
  - { call: above.get, returns: 3 }
  - { call: a.getValue, args: [BOTTOM], returns: 8 }
  - expect: { b.parent: { ref: a } }
---
scrollproof: 1
id: gui.geometry.bound
name: A position and a rectangle follow their element
covers: [gui.geometry.bound]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { call: a.getPosition, as: at }
  - { call: a.getRectangle, as: area }
  - { call: a.setPos, args: [1, 2] }
  - { call: a.setSize, args: [3, 4] }
  - tick: 1
  - expect: { at.x: 1, at.y: 2, area.x: 1, area.y: 2, area.width: 3, area.height: 4 }
---
scrollproof: 1
id: gui.geometry.strict
name: Strict mode wants exactly two constraints an axis
covers: [gui.geometry.strict]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.strictMode, args: [true], returns: { ref: a } }
  - { call: a.setWidth, args: [30] }
  - { call: a.xSize, throws: IllegalStateException }
  - { call: a.setXPos, args: [10] }
  - expect: { a.xMax: 40 }
  - { call: a.yMin, throws: IllegalStateException }
  - { call: a.validate, throws: IllegalStateException }
  - { call: a.constrain, args: [RIGHT, { literal: 5 }], throws: IllegalStateException }
  - { call: a.constrain, args: [RIGHT, null] }
  - { call: a.setWidth, args: [35] }
  - expect: { a.xMax: 45 }
  - { call: a.setYPos, args: [1] }
  - { call: a.setHeight, args: [2] }
  - call: a.validate
---
scrollproof: 1
id: gui.geometry.strict.off
name: Strict mode can be turned off, and finds what was over-constrained before
covers: [gui.geometry.strict]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { call: a.constrain, args: [RIGHT, { literal: 40 }] }
  - call: a.validate
  - { call: a.strictMode, args: [true] }
  - { call: a.xSize, throws: IllegalStateException }
  - { call: a.strictMode, args: [false] }
  - expect: { a.xSize: 30 }
---
scrollproof: 1
id: gui.geometry.strict-children
name: Children made before and after are strict, and siblings are not
covers: [gui.geometry.strict-children]
steps:
  - { new: gui.element, as: a, in: root }
  - { new: gui.element, as: early, in: a }
  - { new: gui.element, as: deep, in: early }
  - { new: gui.element, as: sibling, in: root }
  - { call: a.strictMode, args: [true] }
  - { new: gui.element, as: late, in: early }
  - { call: deep.xMin, throws: IllegalStateException }
  - { call: late.xMin, throws: IllegalStateException }
  - expect: { sibling.xMin: 0 }
---
scrollproof: 1
id: gui.geometry.cycle
name: A cycle is an error until it is broken
covers: [gui.geometry.cycle]
steps:
  - { new: gui.element, as: a, in: root }
  - { new: gui.element, as: b, in: root }
  - { call: a.constrain, args: [LEFT, { match: b.LEFT }] }
  - { call: b.constrain, args: [LEFT, { relative: a.LEFT, offset: 1 }] }
  - { call: a.xMin, throws: IllegalStateException }
  - { call: b.xMin, throws: IllegalStateException }
  - expect: { a.yMin: 0 }
  - { call: b.setXPos, args: [4] }
  - expect: { a.xMin: 4 }
---
scrollproof: 1
id: gui.geometry.cycle.implicit
name: A cycle through a derived size is found too
covers: [gui.geometry.cycle]
steps:
  - { new: gui.element, as: parent, in: root }
  - { new: gui.element, as: child, in: parent }
  - { call: parent.setXPos, args: [0] }
  - { call: child.constrain, args: [WIDTH, { between: [root.LEFT, parent.WIDTH], position: 0.5 }] }
  - { call: parent.constrain, args: [RIGHT, { relative: child.RIGHT, offset: 10 }] }
  - { call: child.xSize, throws: IllegalStateException }
---
scrollproof: 1
id: gui.geometry.cycle.none
name: An edge may follow another edge of the same element
covers: [gui.geometry.cycle]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setXPos, args: [10] }
  - { call: a.constrain, args: [RIGHT, { relative: a.LEFT, offset: 5 }] }
  - expect: { a.xSize: 5 }
---
scrollproof: 1
id: gui.geometry.pixels
name: Neighbours share a pixel edge
covers: [gui.geometry.pixels]
steps:
  - { new: gui.element, as: a, in: root }
  - { new: gui.element, as: b, in: root }
  - { call: a.constrain, args: [LEFT, { literal: 0.4, precise: true }] }
  - { call: a.constrain, args: [WIDTH, { literal: 10.4, precise: true }] }
  - { call: b.constrain, args: [LEFT, { match: a.RIGHT, precise: true }] }
  - { call: b.constrain, args: [WIDTH, { literal: 10.4, precise: true }] }
  - expect: { a.pixelRectangle: [0, 0, 11, 0], b.pixelRectangle: [11, 0, 10, 0] }
---
scrollproof: 1
id: gui.geometry.pixels.across-zero
name: A box that crosses 0 keeps its size
covers: [gui.geometry.pixels]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.constrain, args: [LEFT, { literal: -0.75, precise: true }] }
  - { call: a.constrain, args: [TOP, { literal: -0.5, precise: true }] }
  - { call: a.setSize, args: [10, 10] }
  - expect: { a.pixelRectangle: [-1, 0, 10, 10] }
---
scrollproof: 1
id: gui.geometry.centre.edges
name: The far edges of a box
covers: [gui.geometry.centre]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [5, 7] }
  - expect: { a.xMax: 15, a.yMax: 27 }
  - { call: a.constrain, args: [BOTTOM, { literal: 50 }] }
  - expect: { a.yMax: 50 }
