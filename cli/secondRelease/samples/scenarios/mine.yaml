scrollproof: 1
id: mine.wrong-value
name: A wrong value
steps:
  - { new: view, as: v, args: [200, 100, 100, 400] }
  - { call: v.scrollTo, args: [0, 50] }
  - expect: { v.offset: [0, 60] }
---
scrollproof: 1
id: mine.out-of-bounds
name: A value outside its bounds
steps:
  - { new: view, as: v, args: [200, 100, 100, 400] }
  - expect: { v.vertical.maxOffset: { above: 500 } }
---
scrollproof: 1
id: mine.throws
name: A thrown error
steps:
  - { new: view, as: v, args: [200, 100, 100, 400] }
  - { call: v.setSize, args: [0, 100] }
---
scrollproof: 1
id: mine.thumb-length
name: A thumb of the wrong length
steps:
  - { new: view, as: v, args: [200, 300, 100, 6000] }
