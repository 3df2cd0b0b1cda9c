scrollproof: 1
id: gui.geometry.enclosing
name: The enclosing rectangle takes in grandchildren
covers: [gui.geometry.enclosing]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [50, 50] }
  - { call: a.setSize, args: [20, 20] }
  - { new: gui.element, as: b, in: a }
  - { call: b.setPos, args: [60, 40] }
  - { call: b.setSize, args: [30, 5] }
  - { new: gui.element, as: deep, in: b }
  - { call: deep.setPos, args: [10, 60] }
  - { call: deep.setSize, args: [5, 100] }
  - { new: gui.element, as: c, in: a }
  - { call: c.setPos, args: [55, 55] }
  - { call: c.setSize, args: [5, 5] }
  - expect: { a.enclosingRect: [10, 40, 80, 120], c.enclosingRect: [55, 55, 5, 5] }
  - { call: c.addBoundsToRect, args: [[0, 0, 10, 100]], returns: [0, 0, 60, 100] }
  - { call: a.addBoundsToRect, args: [[0, 0, 300, 300]], returns: [0, 0, 300, 300] }
---
scrollproof: 1
id: gui.geometry.child-bounds
name: Child bounds take in the first child's descendants
covers: [gui.geometry.child-bounds]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [50, 50] }
  - { call: a.setSize, args: [20, 20] }
  - { new: gui.element, as: b, in: a }
  - { call: b.setPos, args: [60, 40] }
  - { call: b.setSize, args: [30, 5] }
  - { new: gui.element, as: deep, in: b }
  - { call: deep.setPos, args: [10, 60] }
  - { call: deep.setSize, args: [5, 100] }
  - { new: gui.element, as: c, in: a }
  - { call: c.setPos, args: [55, 55] }
  - { call: c.setSize, args: [5, 5] }
  - expect: { a.childBounds: [10, 40, 80, 120] }
  - { call: deep.setEnabled, args: [false] }
  - expect: { a.childBounds: [55, 40, 35, 20] }
  - { call: deep.setEnabled, args: [true] }
  - { call: b.setEnabled, args: [false] }
  - expect: { a.childBounds: [55, 55, 5, 5], b.enabled: false }
  - { call: c.setEnabled, args: [false] }
  - expect: { a.childBounds: [50, 50, 0, 0] }
---
scrollproof: 1
id: gui.geometry.children
name: Adding, removing and moving children
covers: [gui.geometry.children]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [50, 50] }
  - { call: a.setSize, args: [20, 20] }
  - { new: gui.element, as: b, in: a }
  - { call: b.setPos, args: [60, 40] }
  - { call: b.setSize, args: [30, 5] }
  - { new: gui.element, as: deep, in: b }
  - { call: deep.setPos, args: [10, 60] }
  - { call: deep.setSize, args: [5, 100] }
  - { new: gui.element, as: c, in: a }
  - { call: c.setPos, args: [55, 55] }
  - { call: c.setSize, args: [5, 5] }
  - expect: { a.children: [{ ref: b }, { ref: c }] }
  - { call: a.removeChild, args: [{ ref: deep }] }
  - { call: a.removeChild, args: [{ ref: b }] }
  - expect: { a.children: [{ ref: c }], b.parent: null, a.childBounds: [55, 55, 5, 5] }
  - { call: a.addChild, args: [{ ref: deep }] }
  - expect: { a.children: [{ ref: c }, { ref: deep }], b.children: [], deep.parent: { ref: a } }
  - { call: c.addChild, args: [{ ref: a }], throws: IllegalArgumentException }
  - { call: c.addChild, args: [{ ref: c }], throws: IllegalArgumentException }
  - expect: { a.parent: { ref: root } }
---
scrollproof: 1
id: gui.geometry.reorder
name: Reordering children
covers: [gui.geometry.reorder]
steps:
  - { new: gui.element, as: a, in: root }
  - { new: gui.element, as: b, in: root }
  - { new: gui.element, as: c, in: root }
  - { call: root.bringChildToForeground, args: [{ ref: a }] }
  - expect: { root.children: [{ ref: b }, { ref: c }, { ref: a }] }
  - { call: root.sendChildToBackground, args: [{ ref: c }] }
  - expect: { root.children: [{ ref: c }, { ref: b }, { ref: a }] }
  - { call: root.moveChild, args: [{ ref: a }, 1] }
  - expect: { root.children: [{ ref: c }, { ref: a }, { ref: b }] }
  - { call: root.moveChild, args: [{ ref: a }, 3], throws: IndexOutOfBoundsException }
  - { call: a.bringChildToForeground, args: [{ ref: b }], throws: IllegalArgumentException }
---
scrollproof: 1
id: gui.geometry.hover
name: Hover ends at the far edge
covers: [gui.geometry.hover]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [10, 20] }
  - { call: a.setSize, args: [100, 50] }
  - expect: { a.mouseOver: false }
  - move: [10, 20]
  - tick: 1
  - expect: { a.mouseOver: true }
  - move: [109.5, 69]
  - tick: 1
  - expect: { a.mouseOver: true }
  - move: [110, 30]
  - tick: 1
  - expect: { a.mouseOver: false }
  - move: [50, 70]
  - tick: 1
  - expect: { a.mouseOver: false }
  - move: [9, 30]
  - tick: 1
  - expect: { a.mouseOver: false }
  - move: [50, 19]
  - tick: 1
  - expect: { a.mouseOver: false }
---
scrollproof: 1
id: gui.geometry.opaque
name: An opaque element hides what is behind it, and not its own children
covers: [gui.geometry.opaque]
steps:
  - { new: gui.element, as: back, in: root }
  - { call: back.setPos, args: [0, 0] }
  - { call: back.setSize, args: [50, 50] }
  - { new: gui.element, as: front, in: root }
  - { call: front.setPos, args: [0, 0] }
  - { call: front.setSize, args: [50, 50] }
  - { new: gui.element, as: inside, in: front }
  - { call: inside.setPos, args: [0, 0] }
  - { call: inside.setSize, args: [50, 50] }
  - move: [5, 5]
  - tick: 1
  - expect: { back.mouseOver: true, front.mouseOver: true, front.opaque: false }
  - { call: front.setOpaque, args: [true] }
  - tick: 1
  - expect:
      {
        front.opaque: true,
        inside.mouseOver: true,
        front.mouseOver: true,
        back.mouseOver: false,
        root.mouseOver: false,
      }
  - { call: root.bringChildToForeground, args: [{ ref: back }] }
  - tick: 1
  - expect: { back.mouseOver: true }
---
scrollproof: 1
id: gui.geometry.disabled
name: A disabled element is not there for the pointer or the picture
covers: [gui.geometry.disabled]
steps:
  - { new: gui.element, as: back, in: root }
  - { call: back.setPos, args: [0, 0] }
  - { call: back.setSize, args: [50, 50] }
  - { new: gui.element, as: front, in: root }
  - { call: front.setPos, args: [0, 0] }
  - { call: front.setSize, args: [50, 50] }
  - { new: gui.element, as: inside, in: front }
  - { call: inside.setPos, args: [0, 0] }
  - { call: inside.setSize, args: [50, 50] }
  - { call: front.setOpaque, args: [true] }
  - { call: front.setEnabled, args: [false] }
  - move: [5, 5]
  - tick: 1
  - expect:
      {
        front.mouseOver: false,
        inside.mouseOver: false,
        inside.rendered: false,
        back.mouseOver: true,
        back.rendered: true,
      }
  - { call: root.removeChild, args: [{ ref: back }] }
  - tick: 1
  - expect: { back.mouseOver: false, back.rendered: false }
---
scrollproof: 1
id: gui.geometry.press
name: Only the front button gets a press
covers: [gui.geometry.press]
steps:
  - { new: gui.button, as: back, in: root }
  - { call: back.setSize, args: [50, 50] }
  - { new: gui.button, as: front, in: root }
  - { call: front.setPos, args: [20, 10] }
  - { call: front.setSize, args: [50, 50] }
  - click: [25, 17]
  - { click: [25, 17], button: right }
  - expect: { front.pressCount: 1, front.lastPress: [5, 7], back.pressCount: 0, back.lastPress: null }
  - { new: gui.element, as: glass, in: root }
  - { call: glass.setPos, args: [0, 0] }
  - { call: glass.setSize, args: [100, 100] }
  - click: [5, 5]
  - expect: { back.pressCount: 1 }
  - { call: glass.setOpaque, args: [true] }
  - click: [5, 5]
  - expect: { back.pressCount: 1 }
---
scrollproof: 1
id: gui.geometry.children.detached
name: A removed element can be added again
covers: [gui.geometry.children]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setSize, args: [9, 9] }
  - { call: root.removeChild, args: [{ ref: a }] }
  - move: [1, 1]
  - tick: 1
  - expect: { a.mouseOver: false }
  - { call: root.addChild, args: [{ ref: a }] }
  - tick: 1
  - expect: { a.parent: { ref: root }, a.mouseOver: true }
