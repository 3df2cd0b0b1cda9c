scrollproof: 1
id: finding.lanterna.limit-overflows
name: Near the 32-bit limit the position is not brought back into range
description: >-
  ScrollBar of Lanterna 3.1.3 adds the view size to the position to see whether it is past the end, and that sum can
  wrap. Confirmed with a plain Java program that draws the bar in a window on a virtual terminal, without the adapter:
  the position stayed 2147483547 when the largest had become 2147483497.
covers: [view.resize-clamps]
needs: [vertical, clamping]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 100, 100, 2147483647] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setSize, args: [200, 150] }
