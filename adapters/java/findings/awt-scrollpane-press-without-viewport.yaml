scrollproof: 1
id: finding.awt-scrollpane.press-without-viewport
name: A pane with no room for a viewport still passes on a press
description: >-
  ScrollPane of OpenJDK 17.0.15 on X11 clips with an X11 window, which is never less than a pixel high. So one row of
  the child takes presses and hover where the viewport has no height. Confirmed with a plain Java program, without the
  adapter: with a viewport 0 high, a press reached the child at (29, 0).
covers: [view.clipped-press]
needs: [vertical, pointer, presses]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 17, 600, 900] }
  - { call: v.scrollTo, args: [0, 0] }
  - click: [50, 21]
  - { click: [50, 120] }
