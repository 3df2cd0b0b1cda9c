scrollproof: 1
id: dom.overlayscrollbars-thumb-outgrows-track
name: The thumb fits the track of a view 28 high, and does not move backwards in it
covers: [view.thumb-in-track, view.thumb-direction]
description: >-
  OverlayScrollbars 2.17.1 keeps its smallest thumb of 33 in a shorter track. The view's edge cuts the thumb off,
  and the thumb moves up as the view scrolls down. Confirmed without the adapter, in a bare page: in a track of 24
  the thumb's box is 33 high and goes from 0 to -9, and screenshots show first its bottom and then its top cut off.
needs: [vertical]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 28, 100, 900] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
  - { call: v.setSize, args: [200, 150] }
