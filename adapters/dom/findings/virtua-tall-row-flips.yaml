scrollproof: 1
id: dom.virtua-tall-row-flips
name: A row that is higher than the viewport does not flip between its edges
covers: [list.reveal-least]
description: >-
  In virtua 0.54.2 scrollToIndex with "nearest" aligns whichever edge of the row is out of sight. For a row that is
  higher than the viewport one always is, so each call jumps to the other. Confirmed without the adapter, in a bare
  page: three calls for a row of 450 in a viewport of 200 give a scrollTop of 8170, 7920 and 8170.
needs: [reveal]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 300, [30, 30, 450], { estimate: 30 }] }
  - { call: v.revealRow, args: [152, nearest] }
  - { call: v.revealRow, args: [152, nearest] }
