scrollproof: 1
id: finding.qt-listview.removal-jumps-to-top
name: Removing the first rows throws the reader back to near the top
description: >-
  A QListView of Qt 6.12.1 that gets the focus makes its first row current, without selecting it. When that row is
  removed, the view scrolls to where the next row was before the removal, so it neither keeps its place nor shows the new
  current row. Confirmed without the adapter, in a plain PySide6 program with a QStringListModel and rows 14 high: at the
  offset 2000, removeRows(0, 2) left the offset at 28, and the current row above the viewport.
covers: [list.anchoring]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 300, [20], { estimate: 20 }] }
  - { call: v.scrollTo, args: [0, 3000] }
  - { call: v.removeRows, args: [0, 2] }
  - tick: 20
