scrollproof: 1
id: dom.simplebar-thumb-outgrows-track
name: The thumb fits a track of 16, and does not move backwards in it
covers: [view.thumb-in-track, view.thumb-direction]
description: >-
  SimpleBar 6.3.3 keeps its smallest thumb of 25 in a shorter track. The track cuts the thumb off, and the thumb
  moves up as the view scrolls down. Confirmed without the adapter, in a bare page: in a track of 16 the thumb's box
  is 25 high and goes from 0 to -9, and a screenshot shows its end cut off.
needs: [vertical]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 16, 100, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setSize, args: [200, 150] }
