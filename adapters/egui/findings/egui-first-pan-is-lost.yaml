scrollproof: 1
id: egui-first-pan-is-lost
name: The first pan on a touch screen scrolls nothing
description: >-
  egui 0.38.1 lets the content be dragged once it has seen a touch. A press is matched to the widgets
  of the frame before, so the first touch comes too early. Confirmed without the adapter, in a plain
  Rust program: of two equal swipes of 100, the first scrolled by 0 and the second by 100.
covers: [view.pan-follows]
needs: [vertical, touch]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 80, 2000] }
  - { touch: v.viewport, at: [0.5, 0.75] }
  - { tick: 1 }
  - { pan: [0, -60] }
