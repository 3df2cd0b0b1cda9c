scrollproof: 1
id: finding.awt-scrollpane.negative-viewport
name: A pane smaller than its border has a viewport of negative size
description: >-
  ScrollPane of OpenJDK 17.0.15 on X11 subtracts its border and bars from its size with no lower limit. Confirmed with
  a plain Java program, without the adapter: at a height of 1, getViewportSize gave a height of -1.
covers: [view.finite]
needs: [vertical]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 1, 100, 900] }
