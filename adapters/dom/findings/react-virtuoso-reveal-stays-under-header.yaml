scrollproof: 1
id: dom.react-virtuoso-reveal-stays-under-header
name: A row that lies under its header is revealed
covers: [list.reveal-shows]
description: >-
  In react-virtuoso 4.18.24 scrollIntoView counts a row under the header of its group as being in sight, though it
  brings a row from further up to below that header. So going up row by row, every other row stays hidden. Confirmed
  without the adapter, in a bare page with GroupedVirtuoso and rows of 20: calls for the items 59, 58 and 57 give a
  scrollTop of 1280, 1280 and 1240, and item 58 is wholly covered.
needs: [reveal, pinned]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 300, [20], { estimate: 20, headerEvery: 12 }] }
  - { call: v.scrollTo, args: [0, 1280] }
  - { call: v.revealRow, args: [64, nearest] }
