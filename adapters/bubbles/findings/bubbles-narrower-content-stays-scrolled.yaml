scrollproof: 1
id: bubbles-narrower-content-stays-scrolled
name: Narrower content stays scrolled out of sight
description: >-
  In bubbles v2.2.2 SetContent brings the vertical offset back into range, but not the horizontal one.
  Confirmed without the adapter, in a plain Go program: XOffset stays 30 with a line of 5 characters,
  and View shows none of them.
covers: [view.resize-clamps]
needs: [horizontal, clamping]
byLaws: true
pixelsPerCell: 10
since: 2
steps:
  - { new: view, as: v, args: [240, 200, 700, 80] }
  - { call: v.scrollTo, args: [300, 0] }
  - { call: v.setContentSize, args: [50, 80] }
