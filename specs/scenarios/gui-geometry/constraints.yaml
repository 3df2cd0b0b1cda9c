scrollproof: 1
id: gui.constraint.literal
name: A literal sets its parameter
covers: [gui.constraint.literal]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.constrain, args: [LEFT, { literal: -7 }] }
  - { call: a.constrain, args: [WIDTH, { literal: 30 }] }
  - expect: { a.xMin: -7, a.xSize: 30 }
---
scrollproof: 1
id: gui.constraint.dynamic
name: A dynamic size follows its variable up and down
covers: [gui.constraint.dynamic]
steps:
  - set: { width: 100 }
  - { new: gui.element, as: a, in: root }
  - { call: a.constrain, args: [WIDTH, { dynamic: { var: width } }] }
  - expect: { a.xSize: 100 }
  - set: { width: 150 }
  - tick: 1
  - expect: { a.xSize: 150 }
  - set: { width: 100 }
  - tick: 1
  - expect: { a.xSize: 100 }
---
scrollproof: 1
id: gui.constraint.match
name: A match follows an edge and a size
covers: [gui.constraint.match]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - { call: b.constrain, args: [LEFT, { match: a.RIGHT }] }
  - { call: b.constrain, args: [HEIGHT, { match: a.HEIGHT }] }
  - expect: { b.xMin: 110, b.ySize: 50 }
  - { call: a.setWidth, args: [40] }
  - tick: 1
  - expect: { b.xMin: 50 }
---
scrollproof: 1
id: gui.constraint.relative
name: A relative edge keeps its distance
covers: [gui.constraint.relative]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - set: { gap: 5 }
  - { call: b.constrain, args: [LEFT, { relative: a.RIGHT, offset: -3 }] }
  - { call: b.constrain, args: [TOP, { relative: a.BOTTOM, offset: { var: gap } }] }
  - expect: { b.position: [107, 75] }
  - set: { gap: 9 }
  - tick: 1
  - expect: { b.yMin: 79 }
---
scrollproof: 1
id: gui.constraint.relative.later
name: An element can be placed by one that is made after it
covers: [gui.constraint.relative]
steps:
  - { new: gui.element, as: b, in: root }
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [5, 0] }
  - { call: a.setSize, args: [10, 10] }
  - { call: b.constrain, args: [LEFT, { relative: a.RIGHT, offset: 1 }] }
  - tick: 1
  - expect: { b.xMin: 16 }
---
scrollproof: 1
id: gui.constraint.between
name: Positions inside and outside the two references
covers: [gui.constraint.between]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - { call: b.constrain, args: [LEFT, { between: [a.LEFT, a.RIGHT], position: 0.25 }] }
  - { call: b.constrain, args: [RIGHT, { between: [a.LEFT, a.RIGHT], position: 1.5, offset: 4 }] }
  - { call: b.constrain, args: [TOP, { between: [a.BOTTOM, a.TOP], position: -0.5 }] }
  - expect: { b.xMin: 35, b.xMax: 164, b.yMin: 95 }
---
scrollproof: 1
id: gui.constraint.between.dynamic
name: A supplied position and offset
covers: [gui.constraint.between]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - set: { share: 0.5, shift: 2 }
  - {
      call: b.constrain,
      args: [LEFT, { between: [a.LEFT, a.RIGHT], position: { var: share }, offset: { var: shift } }],
    }
  - expect: { b.xMin: 62 }
  - set: { share: 1, shift: -2 }
  - tick: 1
  - expect: { b.xMin: 108 }
---
scrollproof: 1
id: gui.constraint.clamp
name: A clamped position stops at the references
covers: [gui.constraint.clamp]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - { call: b.constrain, args: [LEFT, { between: [a.LEFT, a.RIGHT], position: -1, clamp: true }] }
  - { call: b.constrain, args: [RIGHT, { between: [a.LEFT, a.RIGHT], position: 1.5, clamp: true }] }
  - { call: b.constrain, args: [TOP, { between: [a.TOP, a.BOTTOM], position: 0.5, clamp: true }] }
  - expect: { b.xMin: 10, b.xMax: 110, b.yMin: 45 }
---
scrollproof: 1
id: gui.constraint.clamp-then-offset
name: An offset takes a clamped value past the end
covers: [gui.constraint.clamp-then-offset]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - { new: gui.constraint, as: c, args: [{ between: [a.LEFT, a.RIGHT], position: 2, offset: 7 }] }
  - { call: c.get, returns: 217 }
  - { call: c.clamp, returns: { ref: c } }
  - { call: c.get, returns: 117 }
---
scrollproof: 1
id: gui.constraint.mid-point
name: Mid-points with and without an offset
covers: [gui.constraint.mid-point]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - set: { shift: 3 }
  - { call: b.constrain, args: [LEFT, { midPoint: [a.LEFT, a.RIGHT] }] }
  - { call: b.constrain, args: [RIGHT, { midPoint: [a.RIGHT, a.LEFT], offset: 8 }] }
  - { call: b.constrain, args: [TOP, { midPoint: [a.TOP, a.BOTTOM], offset: { var: shift } }] }
  - expect: { b.xMin: 60, b.xMax: 68, b.yMin: 48 }
---
scrollproof: 1
id: gui.constraint.whole
name: Only a precise constraint keeps its fraction
covers: [gui.constraint.whole]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.constrain, args: [LEFT, { literal: 10.75 }] }
  - { call: a.constrain, args: [WIDTH, { literal: 10.75, precise: true }] }
  - expect: { a.xMin: 10, a.xSize: 10.75, a.xMax: 20.75 }
  - { new: gui.constraint, as: c, args: [{ relative: a.RIGHT, offset: 0.5 }] }
  - { call: c.get, returns: 21 }
  - call: c.precise
  - { call: c.get, returns: 21.25 }
---
scrollproof: 1
id: gui.constraint.toward-zero
name: Negative and huge values are cut as Java cuts them
covers: [gui.constraint.toward-zero]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.constrain, args: [LEFT, { literal: -10.75 }] }
  - { call: a.constrain, args: [TOP, { literal: 1.0e+12 }] }
  - { call: a.setWidth, args: [5] }
  - expect: { a.xMin: -10, a.yMin: 2147483647, a.xCenter: -7.5 }
---
scrollproof: 1
id: gui.constraint.axis
name: Constraints know their axis
covers: [gui.constraint.axis]
steps:
  - { new: gui.constraint, as: x, args: [{ match: root.WIDTH }] }
  - { new: gui.constraint, as: y, args: [{ midPoint: [root.TOP, root.BOTTOM] }] }
  - { new: gui.constraint, as: none, args: [{ literal: 1 }] }
  - expect: { x.axis: X, y.axis: Y, none.axis: null }
---
scrollproof: 1
id: gui.constraint.wrong-axis
name: Mixing axes is refused, and changes nothing
covers: [gui.constraint.wrong-axis]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - { call: a.constrain, args: [LEFT, { match: root.TOP }], throws: IllegalStateException }
  - { call: a.constrain, args: [HEIGHT, { match: root.WIDTH }], throws: IllegalStateException }
  - { call: a.constrain, args: [LEFT, { midPoint: [root.LEFT, root.BOTTOM] }], throws: IllegalStateException }
  - expect: { a.rectangle: [10, 20, 100, 50] }
---
scrollproof: 1
id: gui.constraint.cache
name: A variable's change shows in the next frame
covers: [gui.constraint.cache]
steps:
  - set: { x: 1 }
  - { new: gui.element, as: a, in: root }
  - { call: a.constrain, args: [LEFT, { dynamic: { var: x } }] }
  - { call: a.constrain, args: [BOTTOM, { dynamic: { var: x } }] }
  - expect: { a.xMin: 1, a.yMax: 1 }
  - set: { x: 2 }
  - expect: { a.xMin: 1, a.yMax: 1 }
  - tick: 0
  - expect: { a.xMin: 1 }
  - tick: 1
  - expect: { a.xMin: 2, a.yMax: 2 }
---
scrollproof: 1
id: gui.constraint.mark-dirty
name: A cache can be cleared within a frame
covers: [gui.constraint.mark-dirty]
steps:
  - set: { x: 1 }
  - { new: gui.element, as: a, in: root }
  - { new: gui.constraint, as: c, args: [{ dynamic: { var: x } }] }
  - { call: a.constrain, args: [LEFT, { ref: c }] }
  - { call: a.constrain, args: [HEIGHT, { dynamic: { var: x } }] }
  - { call: a.getConstraint, args: [LEFT], returns: { ref: c } }
  - expect: { a.xMin: 1, a.ySize: 1 }
  - set: { x: 2 }
  - call: c.markDirty
  - expect: { a.xMin: 2, a.ySize: 1 }
  - set: { x: 3 }
  - call: a.clearGeometryCache
  - expect: { a.xMin: 3, a.ySize: 3 }
