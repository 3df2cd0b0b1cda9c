scrollproof: 1
id: gtk-nested-focus-is-lost
name: The focus in an inner view scrolls the outer one past it
description: >-
  In GTK 4.8.3 each viewport scrolls to where the control was before either had moved, so the outer
  one carries the inner one out of sight. Confirmed without the adapter, in a plain PyGObject program:
  after grab_focus on a button far down an inner view, the button lay above the window's top.
covers: [view.focus-reveals]
needs: [vertical, nesting, focus]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 200, 2000] }
  - { new: view, as: inner, in: v, args: [150, 120, 80, 900] }
  - { call: inner.focus, args: [10, 600, 30, 30] }
