scrollproof: 1
id: finding.awt-scrollpane.hidden-bar-scrolls
name: A bar that goes away in a drag still moves the content
description: >-
  ScrollPane of OpenJDK 17.0.15 on X11 hands the release to the bar that it has just hidden. That bar moves the child
  by its old range, while the position stays 0. Confirmed with a plain Java program, without the adapter: the position
  was (0, 0) and the child at (-17, -41).
covers: [view.content-follows]
needs: [vertical, pointer, content]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 100, 100, 150] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 20]
  - { call: v.setSize, args: [200, 200] }
  - release: left
