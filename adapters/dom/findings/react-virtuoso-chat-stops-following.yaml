scrollproof: 1
id: dom.react-virtuoso-chat-stops-following
name: A chat follows a row that comes soon after another
covers: [list.follows-end]
description: >-
  react-virtuoso 4.18.24 scrolls to a new row by its estimate, and again once the row is measured. If the row comes
  just as the 150 ms for which it watches the last such scroll run out, there is no second scroll. The list stays short
  of its end, and beyond atBottomThreshold it follows no more. Confirmed without the adapter, in a bare page with
  followOutput: of two rows 45 high and 145 ms apart the second leaves scrollTop at 2043 of 2068; at 130 or 400 ms
  apart it reaches the end.
needs: [following]
byLaws: true
since: 2
steps:
  - { new: list, as: v, args: [240, 200, 100, [20, 45, 30, 70, 24], { estimate: 20, follows: true }] }
  - { call: v.insertRows, args: [100, 1, [45]] }
  - { call: v.insertRows, args: [101, 1, [45]] }
