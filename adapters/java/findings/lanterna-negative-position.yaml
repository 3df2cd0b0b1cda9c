scrollproof: 1
id: finding.lanterna.negative-position
name: A negative position is kept
description: >-
  ScrollBar of Lanterna 3.1.3 limits its position when it draws, but only from above. Confirmed with a plain Java
  program that draws the bar in a window on a virtual terminal, without the adapter: 5000 became 750, and -1 stayed
  -1.
covers: [view.offset-in-range]
needs: [vertical, clamping]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, -1] }
