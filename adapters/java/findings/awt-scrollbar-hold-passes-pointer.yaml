scrollproof: 1
id: finding.awt-scrollbar.hold-passes-pointer
name: A held track pages past the pointer
description: >-
  Scrollbar of OpenJDK 17.0.15 on X11 repeats until the release, wherever the thumb is. Confirmed with a plain Java
  program, without the adapter: a press at 55% of the track, held for two seconds of real time, ended at the largest
  offset.
covers: [view.track-hold-stops]
needs: [vertical, pointer, hold]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 200, 100, 2000] }
  - { call: v.scrollTo, args: [0, 0] }
  - { move: v.vertical.track, at: [0.5, 0.55] }
  - press: left
  - tick: 40
  - release: left
