scrollproof: 1
id: lanterna.scrollbar.defaults
name: A new bar has the defaults
covers: [lanterna.scrollbar.defaults]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [VERTICAL] }
  - { new: lanterna.scrollbar, as: flat, args: [HORIZONTAL] }
  - expect: { bar.direction: VERTICAL, flat.direction: HORIZONTAL, bar.scrollMaximum: 100, bar.scrollPosition: 0 }
---
scrollproof: 1
id: lanterna.scrollbar.setters
name: The setters keep their values and chain
covers: [lanterna.scrollbar.setters]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [VERTICAL] }
  - { call: bar.setScrollMaximum, args: [200], returns: { ref: bar } }
  - { call: bar.setViewSize, args: [20], returns: { ref: bar } }
  - { call: bar.setScrollPosition, args: [180], returns: { ref: bar } }
  - expect: { bar.scrollMaximum: 200, bar.viewSize: 20, bar.scrollPosition: 180 }
  - { call: bar.setSize, args: [[1, 9]] }
  - { call: bar.setPosition, args: [[3, 2]] }
  - expect: { bar.size: [1, 9], bar.position: [3, 2] }
---
scrollproof: 1
id: lanterna.scrollbar.position-limits
name: A position past the end is limited at once
covers: [lanterna.scrollbar.position-limits]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [20] }
  - { call: bar.setScrollPosition, args: [81] }
  - expect: { bar.scrollPosition: 80 }
  - { call: bar.setViewSize, args: [50] }
  - expect: { bar.scrollPosition: 50 }
  - { call: bar.setScrollMaximum, args: [60] }
  - expect: { bar.scrollPosition: 10 }
  - { call: bar.setScrollMaximum, args: [5] }
  - expect: { bar.scrollPosition: 0 }
---
scrollproof: 1
id: lanterna.scrollbar.position-limits.negative
name: A negative position becomes 0
covers: [lanterna.scrollbar.position-limits]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [20] }
  - { call: bar.setScrollPosition, args: [-1] }
  - expect: { bar.scrollPosition: 0 }
---
scrollproof: 1
id: lanterna.scrollbar.own-length
name: Without a view size the bar uses its length
covers: [lanterna.scrollbar.own-length]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [0] }
  - expect: { bar.viewSize: 12 }
  - { call: bar.setViewSize, args: [-4] }
  - { call: bar.setSize, args: [[30, 2]] }
  - expect: { bar.viewSize: 30 }
  - { new: lanterna.scrollbar, as: upright, args: [VERTICAL] }
  - { call: upright.setSize, args: [[2, 7]] }
  - expect: { upright.viewSize: 7 }
---
scrollproof: 1
id: lanterna.scrollbar.negative-maximum
name: A negative maximum is refused, and 0 is not
covers: [lanterna.scrollbar.negative-maximum]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [20] }
  - { call: bar.setScrollMaximum, args: [-1], throws: IllegalArgumentException }
  - expect: { bar.scrollMaximum: 100 }
  - { call: bar.setScrollMaximum, args: [0] }
  - expect: { bar.scrollMaximum: 0 }
  - { call: bar.setSize, args: [[-1, 1]], throws: IllegalArgumentException }
  - { call: bar.setSize, args: [[1, -1]], throws: IllegalArgumentException }
  - { call: bar.setSize, args: [[0, 0]] }
  - expect: { bar.size: [0, 0] }
---
scrollproof: 1
id: lanterna.scrollbar.cells
name: The smallest bars
covers: [lanterna.scrollbar.cells]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [20] }
  - { call: bar.setSize, args: [[1, 1]] }
  - expect: { bar.cells: ▒ }
  - { call: bar.setSize, args: [[2, 1]] }
  - expect: { bar.cells: ◄► }
  - { call: bar.setSize, args: [[3, 1]] }
  - expect: { bar.cells: ◄█► }
  - { new: lanterna.scrollbar, as: upright, args: [VERTICAL] }
  - { call: upright.setSize, args: [[1, 5]] }
  - expect: { upright.cells: ▲█▒▒▼ }
---
scrollproof: 1
id: lanterna.scrollbar.tracker
name: The tracker shows the view's share and place
covers: [lanterna.scrollbar.tracker]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [50] }
  - expect: { bar.cells: ◄█████▒▒▒▒▒► }
  - { call: bar.setScrollPosition, args: [50] }
  - expect: { bar.cells: ◄▒▒▒▒▒█████► }
  - { call: bar.setViewSize, args: [100] }
  - expect: { bar.cells: ◄██████████► }
---
scrollproof: 1
id: lanterna.scrollbar.rounding
name: The tracker rounds down and never vanishes
covers: [lanterna.scrollbar.rounding]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [29] }
  - { call: bar.setScrollPosition, args: [70] }
  - expect: { bar.cells: ◄▒▒▒▒▒▒▒██▒► }
  - { call: bar.setScrollMaximum, args: [100000] }
  - expect: { bar.cells: ◄█▒▒▒▒▒▒▒▒▒► }
  - { call: bar.setScrollMaximum, args: [0] }
  - expect: { bar.cells: ◄██████████► }
---
scrollproof: 1
id: lanterna.scrollbar.rounding.floats
name: One short of the end of a huge range is the end in 32-bit floats
covers: [lanterna.scrollbar.rounding]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [2000000001] }
  - { call: bar.setViewSize, args: [1] }
  - { call: bar.setScrollPosition, args: [1999999999] }
  - expect: { bar.cells: ◄▒▒▒▒▒▒▒▒▒█► }
---
scrollproof: 1
id: lanterna.scrollbar.fixed-tracker
name: A tracker that does not grow is one cell
covers: [lanterna.scrollbar.fixed-tracker]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [50] }
  - { call: bar.setGrowScrollTracker, args: [false] }
  - { call: bar.setScrollPosition, args: [25] }
  - expect: { bar.cells: ◄▒▒▒▒█▒▒▒▒▒► }
---
scrollproof: 1
id: lanterna.scrollbar.no-input
name: Pointer, wheel and keys leave the bar alone
covers: [lanterna.scrollbar.no-input]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[12, 1]] }
  - { call: bar.setScrollMaximum, args: [100] }
  - { call: bar.setViewSize, args: [20] }
  - click: [92, 8]
  - wheel: 3
  - key: End
  - expect: { bar.scrollPosition: 0 }
---
scrollproof: 1
id: lanterna.scrollbar.cells.no-area
name: A bar with no breadth draws nothing
covers: [lanterna.scrollbar.cells]
steps:
  - { new: lanterna.scrollbar, as: bar, args: [HORIZONTAL] }
  - { call: bar.setSize, args: [[5, 0]] }
  - expect: { bar.cells: '' }
  - { call: bar.setSize, args: [[0, 5]] }
  - expect: { bar.cells: '' }
