scrollproof: 1
id: dom.react-window-reveal-overshoots
name: A far row that is lower than estimated is revealed at the nearer edge
covers: [list.reveal-least]
description: >-
  react-window 2.5.4 scrolls to the row by the estimate. Once the rows before it are measured it has passed the top,
  and the correction for "auto" takes that edge, though the row came from below. Confirmed without the adapter, in a
  bare page: with a defaultRowHeight of 50 the row ends at the top of a viewport of 200, and with 22 at 172.
needs: [reveal]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 300, [18, 24, 14, 30], { estimate: 50 }] }
  - { call: v.revealRow, args: [200, nearest] }
