scrollproof: 1
id: finding.awt-scrollbar.thumb-short-of-end
name: The thumb stops short of the end where its start and length both round down
description: >-
  Scrollbar of OpenJDK 17.0.15 on X11 rounds the start and the length of the thumb apart, in 32-bit floats. The fault
  is cosmetic. Confirmed with a plain Java program, without the adapter: a screenshot at the largest value shows 2
  pixels of track between thumb and arrow with content of 300, 1 with 450 and none with 900.
covers: [view.thumb-end]
needs: [vertical]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [200, 150, 100, 300] }
  - { call: v.scrollTo, args: [0, { read: v.vertical.maxOffset }] }
