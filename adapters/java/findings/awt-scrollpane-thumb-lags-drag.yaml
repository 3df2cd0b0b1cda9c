scrollproof: 1
id: finding.awt-scrollpane.thumb-lags-drag
name: The smallest thumb falls behind the pointer
description: >-
  ScrollPane of OpenJDK 17.0.15 on X11 turns a drag into a value as if the thumb had no smallest size, but draws it
  with one, so it lags by up to 6 pixels. Confirmed with a plain Java program, without the adapter: screenshots show
  that in a pane 100 high, with content of 30,000, a drag of 55 pixels moved the thumb by 52.
covers: [view.drag-follows]
needs: [vertical, pointer]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 200, 100, 20000] }
  - { call: v.scrollTo, args: [0, 0] }
  - { drag: v.vertical.thumb, by: [0, 150] }
