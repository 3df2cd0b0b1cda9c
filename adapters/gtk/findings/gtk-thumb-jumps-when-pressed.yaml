scrollproof: 1
id: gtk-thumb-jumps-when-pressed
name: Pressing the thumb scrolls the content
description: >-
  In GTK 4.8.3 with the default theme, a press on the thumb moves it by about a pixel, and the content
  with it. Where the track is hardly longer than the thumb, the content jumps to its end. Confirmed
  without the adapter, in a plain PyGObject program under Xvfb with the real clock: a press in the
  middle of the thumb changed the value from 900 to 912.
covers: [view.grab-no-jump]
needs: [vertical, pointer]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { call: v.scrollTo, args: [0, 900] }
  - { move: v.vertical.thumb }
  - press: left
