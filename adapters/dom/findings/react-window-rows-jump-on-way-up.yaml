scrollproof: 1
id: dom.react-window-rows-jump-on-way-up
name: A scroll up over rows that were never seen does not jump
covers: [list.no-step-back]
description: >-
  react-window 2.5.4 keeps its offset when useDynamicRowHeight measures a row above the viewport, so what is being read
  jumps by the error of the estimate, even against the scroll. Confirmed without the adapter, in a bare page with rows
  of 20 and a defaultRowHeight of 80: from row 57, four notches up bring the rows 51, 51, 45 and 51 to the top.
needs: [wheel]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 300, [20], { estimate: 80 }] }
  - { call: v.scrollTo, args: [0, 3000] }
  - { move: v.viewport, at: [0.25, 0.5] }
  - wheel: -1
  - wheel: -1
  - wheel: -1
  - wheel: -1
