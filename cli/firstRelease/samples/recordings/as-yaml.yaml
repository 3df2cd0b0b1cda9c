scrollproof: 1
name: Every step, recorded as as-yaml
screen: [320, 240]
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - move: [60, 60]
  - wheel: 2
  - expect: { v.offset: [0, 60] }
  - { wheel: 1, shift: true }
  - expect: { v.offset: [30, 60] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 20]
  - expect: { v.offset: [30, 226] }
  - release: left
  - key: PageDown
  - expect: { v.offset: [30, 348] }
  - tick: 2
  - click: v.vertical.trackBefore
  - expect: { v.offset: [30, 226] }
  - { drag: v.horizontal.thumb, by: [15, 0] }
  - expect: { v.offset: [87, 226] }
  - { call: v.setContentSize, args: [600, 400] }
  - expect: { v.maxOffset: [414, 264] }
