scrollproof: 1
id: finding.qt-listview.arrow-skips-row-width
name: One click on the horizontal arrow goes to the far end of wide rows
description: >-
  When it scrolls per pixel, QListView of Qt 6.12.1 takes a row's width for the horizontal step, also where that is many
  pages. The arrows then never show the middle of a row. Confirmed without the adapter, in a plain PySide6 program with a
  QStringListModel of long lines: singleStep was 2002 and pageStep 224, and one step went from 0 to the maximum, 1793.
covers: [view.step-length]
needs: [horizontal, pointer]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 100, [20], { estimate: 20, contentWidth: 2000 }] }
  - { call: v.scrollTo, args: [0, 0] }
  - click: v.horizontal.arrowAfter
