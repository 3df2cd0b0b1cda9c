scrollproof: 1
name: right.html, recorded as recording
screen: [1280, 800]
steps:
  - { new: view, as: v }
  - move: v.clear
  - wheel: 2
  - expect: { v.offset: [0, 240] }
  - { call: v.scrollTo, args: [0, 500] }
  - expect: { v.offset: [0, 500] }
  - wheel: -1
  - expect: { v.offset: [0, 380] }
