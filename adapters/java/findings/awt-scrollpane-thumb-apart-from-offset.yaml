scrollproof: 1
id: finding.awt-scrollpane.thumb-apart-from-offset
name: When one bar goes away, the thumb of the other leaves the offset
description: >-
  When a scrolled bar goes away, ScrollPane of OpenJDK 17.0.15 on X11 scrolls both axes to the pane's own location in
  its parent. The adjustable limits that by its old range and the drawn bar by its new one, so they part. Confirmed
  with a plain Java program, without the adapter: in a pane at (20, 20), the position was (0, 1) and the child at (0,
  -20), and a screenshot showed the thumb 7 pixels down the track.
covers: [view.thumb-position]
needs: [vertical, horizontal]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [150, 129, 500, 500] }
  - { call: v.scrollTo, args: [200, 9] }
  - { call: v.setContentSize, args: [500, { read: v.vertical.viewportLength, plus: 1 }] }
  - { call: v.setContentSize, args: [100, 281] }
