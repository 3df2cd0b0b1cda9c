scrollproof: 1
id: textual-drag-outlives-bar
name: A bar that goes away in a drag keeps the mouse
description: >-
  In Textual 8.2.8 a held bar that goes away is not told so, and the release, which is sent to it, is
  lost because it has no place on the screen. When the bar is back, the pointer scrolls with no button
  held. Confirmed without the adapter, in an app under run_test: after the release, mouse_captured is
  still the bar.
covers: [view.release-ends-drag]
needs: [vertical, pointer, bar-policy]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - move: v.vertical.thumb
  - press: left
  - { call: v.setBarPolicy, args: [never, never] }
  - release: left
  - { call: v.setBarPolicy, args: [asNeeded, asNeeded] }
  - moveBy: [0, 40]
