scrollproof: 1
id: finding.swing-scrollpane.negative-viewport
name: A pane smaller than its border has a viewport of negative size
description: >-
  JScrollPane of OpenJDK 17.0.15 subtracts its border and bars from its size with no lower limit. Confirmed with a
  plain Java program, without the adapter: at a height of 2, the viewport's getExtentSize gave a height of -1.
covers: [view.finite]
needs: [vertical]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 2, 100, 900] }
