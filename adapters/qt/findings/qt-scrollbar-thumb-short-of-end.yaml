scrollproof: 1
id: qt-scrollbar-thumb-short-of-end
name: On some long ranges the thumb stops one pixel before the end
description: >-
  In Qt 6.12.1 with the Fusion style, the thumb at the maximum stands one pixel short of the end of
  the groove for some long ranges. Confirmed without the adapter, in a plain PySide6 program: a bar
  200 high with a page of 200 leaves that pixel for a document of 600,000, and for 12 of the 1,591
  multiples of 10,000 from 100,000 to 16,000,000.
covers: [view.thumb-end]
needs: [vertical]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 200, 100, 600000] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
