scrollproof: 1
id: gui.geometry.place-inside
name: The eight places inside a box
covers: [gui.geometry.place-inside]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [100, 100] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - { call: b.setSize, args: [20, 10] }
  - { call: b.placeInside, args: [{ ref: a }, TOP_LEFT] }
  - expect: { b.position: [100, 100] }
  - { new: gui.element, as: c, in: root }
  - { call: c.setSize, args: [20, 10] }
  - { call: c.placeInside, args: [{ ref: a }, TOP_CENTER] }
  - expect: { c.position: [140, 100] }
  - { new: gui.element, as: d, in: root }
  - { call: d.setSize, args: [20, 10] }
  - { call: d.placeInside, args: [{ ref: a }, TOP_RIGHT] }
  - expect: { d.position: [180, 100] }
  - { new: gui.element, as: e, in: root }
  - { call: e.setSize, args: [20, 10] }
  - { call: e.placeInside, args: [{ ref: a }, MIDDLE_LEFT] }
  - expect: { e.position: [100, 120] }
  - { new: gui.element, as: f, in: root }
  - { call: f.setSize, args: [20, 10] }
  - { call: f.placeInside, args: [{ ref: a }, MIDDLE_RIGHT] }
  - expect: { f.position: [180, 120] }
  - { new: gui.element, as: g, in: root }
  - { call: g.setSize, args: [20, 10] }
  - { call: g.placeInside, args: [{ ref: a }, BOTTOM_LEFT] }
  - expect: { g.position: [100, 140] }
  - { new: gui.element, as: h, in: root }
  - { call: h.setSize, args: [20, 10] }
  - { call: h.placeInside, args: [{ ref: a }, BOTTOM_CENTER] }
  - expect: { h.position: [140, 140] }
  - { new: gui.element, as: i, in: root }
  - { call: i.setSize, args: [20, 10] }
  - { call: i.placeInside, args: [{ ref: a }, BOTTOM_RIGHT] }
  - expect: { i.position: [180, 140] }
---
scrollproof: 1
id: gui.geometry.place-outside
name: The eight places outside a box
covers: [gui.geometry.place-outside]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [100, 100] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - { call: b.setSize, args: [20, 10] }
  - { call: b.placeOutside, args: [{ ref: a }, TOP_LEFT] }
  - expect: { b.position: [80, 90] }
  - { new: gui.element, as: c, in: root }
  - { call: c.setSize, args: [20, 10] }
  - { call: c.placeOutside, args: [{ ref: a }, TOP_CENTER] }
  - expect: { c.position: [140, 90] }
  - { new: gui.element, as: d, in: root }
  - { call: d.setSize, args: [20, 10] }
  - { call: d.placeOutside, args: [{ ref: a }, TOP_RIGHT] }
  - expect: { d.position: [200, 90] }
  - { new: gui.element, as: e, in: root }
  - { call: e.setSize, args: [20, 10] }
  - { call: e.placeOutside, args: [{ ref: a }, MIDDLE_LEFT] }
  - expect: { e.position: [80, 120] }
  - { new: gui.element, as: f, in: root }
  - { call: f.setSize, args: [20, 10] }
  - { call: f.placeOutside, args: [{ ref: a }, MIDDLE_RIGHT] }
  - expect: { f.position: [200, 120] }
  - { new: gui.element, as: g, in: root }
  - { call: g.setSize, args: [20, 10] }
  - { call: g.placeOutside, args: [{ ref: a }, BOTTOM_LEFT] }
  - expect: { g.position: [80, 150] }
  - { new: gui.element, as: h, in: root }
  - { call: h.setSize, args: [20, 10] }
  - { call: h.placeOutside, args: [{ ref: a }, BOTTOM_CENTER] }
  - expect: { h.position: [140, 150] }
  - { new: gui.element, as: i, in: root }
  - { call: i.setSize, args: [20, 10] }
  - { call: i.placeOutside, args: [{ ref: a }, BOTTOM_RIGHT] }
  - expect: { i.position: [200, 150] }
---
scrollproof: 1
id: gui.geometry.place-offset
name: Offsets, and a placement that stays live
covers: [gui.geometry.place-offset]
steps:
  - { new: gui.element, as: a, in: root }
  - { call: a.setPos, args: [100, 100] }
  - { call: a.setSize, args: [100, 50] }
  - { new: gui.element, as: b, in: root }
  - { call: b.setSize, args: [20, 10] }
  - { call: b.placeInside, args: [{ ref: a }, BOTTOM_CENTER, 3, -4] }
  - expect: { b.position: [143, 136] }
  - { new: gui.element, as: c, in: root }
  - { call: c.setSize, args: [20, 10] }
  - { call: c.placeOutside, args: [{ ref: a }, MIDDLE_LEFT, -2, 5] }
  - expect: { c.position: [78, 125] }
  - { call: a.setXPos, args: [0] }
  - { call: b.setWidth, args: [40] }
  - tick: 1
  - expect: { b.position: [33, 136] }
