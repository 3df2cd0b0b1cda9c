scrollproof: 1
id: dom.react-virtuoso-tall-row-flips
name: A row that fills the viewport stays still when it is revealed again
covers: [list.reveal-least]
description: >-
  In react-virtuoso 4.18.24 scrollIntoView aligns whichever edge of the row is out of sight. For a row that is higher
  than the viewport one always is, so each call jumps to the other. Confirmed without the adapter, in a bare page: three
  calls for a row of 450 in a viewport of 200 give a scrollTop of 6490, 6240 and 6490.
needs: [reveal]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 300, [30, 30, 450], { estimate: 30 }] }
  - { call: v.revealRow, args: [152, nearest] }
  - { call: v.revealRow, args: [152, nearest] }
