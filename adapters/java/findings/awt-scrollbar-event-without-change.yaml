scrollproof: 1
id: finding.awt-scrollbar.event-without-change
name: A drag that changes nothing still tells the listeners
description: >-
  Scrollbar of OpenJDK 17.0.15 on X11 sends an event for every move of a drag. Confirmed with a plain Java program,
  without the adapter: a drag and two sideways moves gave three events, each with the value 71.
covers: [view.policy-extra-events]
needs: [vertical, pointer, changes]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 200, 100, 600] }
  - { call: v.scrollTo, args: [0, 0] }
  - move: v.vertical.thumb
  - press: left
  - moveBy: [0, 20]
  - moveBy: [-1, 0]
