scrollproof: 1
id: dom.react-virtuoso-trimmed-chat-stops-following
name: A chat follows a new row after its oldest rows were dropped
covers: [list.follows-end]
description: >-
  In react-virtuoso 4.18.24, once rows are dropped from the start and firstItemIndex is raised to match, the next new
  row is followed only by its estimate. The list then no longer counts as being at its end, and follows no more. Confirmed
  without the adapter, in a bare page with followOutput and these steps 500 ms apart: the last row never comes into
  sight, and it does if no rows are dropped.
needs: [following]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 100, [45], { estimate: 20, follows: true }] }
  - tick: 10
  - { call: v.removeRows, args: [0, 10] }
  - tick: 10
  - { call: v.insertRows, args: [90, 1, [45]] }
  - tick: 10
  - { call: v.insertRows, args: [91, 1, [45]] }
