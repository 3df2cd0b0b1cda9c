scrollproof: 1
id: finding.swing-scrollpane.idle-inner-takes-wheel
name: An inner pane with nothing to scroll takes the wheel
description: >-
  JScrollPane of OpenJDK 17.0.15 keeps every wheel event that reaches it. Confirmed with a plain Java program, without
  the adapter: a notch over the inner pane left the outer one at 0, and a notch beside it moved it to 3.
covers: [view.idle-inner-wheel]
needs: [vertical, wheel, nesting]
byLaws: true
since: 2
steps:
  - { new: view, as: outer, args: [240, 200, 180, 900] }
  - { new: view, as: inner, in: outer, args: [150, 120, 100, 30] }
  - { call: outer.scrollTo, args: [0, 0] }
  - { call: inner.scrollTo, args: [0, 0] }
  - move: inner.viewport
  - wheel: 1
