scrollproof: 1
id: dom.react-virtuoso-growth-leaves-end
name: A list stays at its end when its viewport grows over rows that are lower than estimated
covers: [list.is-a-view]
description: >-
  When rows are measured at the end of the list and its range shrinks, the browser pulls the offset back.
  react-virtuoso 4.18.24 then makes up for those rows once more, as in a scroll toward the start, and the last rows go
  out of sight. Confirmed without the adapter, in a bare page with rows of 20: at the end, a viewport that grows from 200
  to 520 leaves scrollTop at 13160 of 13250 with a defaultItemHeight of 50, and at the end with one of 20.
needs: [scroll-to-end]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 300, [20], { estimate: 50 }] }
  - { call: v.scrollToEnd, args: [vertical] }
  - tick: 10
  - { call: v.setSize, args: [240, 520] }
