scrollproof: 1
id: qt-scrollbar-hold-turns-back
name: Holding the track pages on and then steps back
description: >-
  In Qt 6.12.1 with the Fusion style, a press on the track scrolls by a page, and the last repeat
  then centres the thumb on the pointer. Where the page has already carried the middle of the thumb
  past the pointer, the content moves back. Confirmed without the adapter, in a plain PySide6
  program under Xvfb with input from xdotool: on a bar 200 high with a page of 200 and a maximum of
  1,800, holding the track just after the thumb gave the values 200 and then 185.
covers: [view.track-hold-stops]
needs: [vertical, pointer, hold]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 200, 100, 2000] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.vertical.thumb, at: [0.5, 1], offset: [0, 2] }
  - press: left
  - tick: 20
