scrollproof: 1
id: finding.swing-scrollpane.stale-hover
name: Hover stays on the row that the wheel has moved away
description: >-
  Swing of OpenJDK 17.0.15 looks for the component under the pointer before it handles a wheel event, and not after.
  Confirmed with a plain Java program, without the adapter: with buttons as rows, a second after one notch the
  rollover was still on the button that had moved away.
covers: [view.hover]
needs: [vertical, wheel, hover]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 100, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.viewport, at: [0, 0], offset: [30, 19] }
  - wheel: 1
