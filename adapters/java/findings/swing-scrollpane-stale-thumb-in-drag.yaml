scrollproof: 1
id: finding.swing-scrollpane.stale-thumb-in-drag
name: A held thumb keeps its size and place when the content changes
description: >-
  JScrollPane of OpenJDK 17.0.15, in Metal, does not lay out a bar during a drag. After the content shrinks, the thumb
  shows the old range, and a move down scrolls up. Confirmed with a plain Java program, without the adapter:
  screenshots before and after the change show the same thumb, and 10 more pixels down took the value from 63 to 50.
covers: [view.thumb-proportional]
needs: [vertical, pointer, proportional]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 80]
  - { call: v.setContentSize, args: [100, 260] }
