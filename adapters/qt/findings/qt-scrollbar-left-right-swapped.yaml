scrollproof: 1
id: qt-scrollbar-left-right-swapped
name: The Right key scrolls toward the start
description: >-
  In Qt 6.12.1, a QScrollBar that has the focus takes Right as a step back and Left as a step on, in
  either orientation and with a left-to-right layout. Up and Down go the right way. Confirmed
  without the adapter, in a plain PySide6 program under Xvfb with input from xdotool: a horizontal
  bar and a vertical one both went from 50 to 49 on Right and to 51 on Left.
covers: [view.key-direction]
needs: [vertical, keys]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 600, 900] }
  - { call: v.scrollTo, args: [50, 50] }
  - key: ArrowRight
