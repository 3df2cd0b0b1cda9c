scrollproof: 1
id: ratatui-small-thumb-runs-ahead
name: A thumb of one cell reaches the end long before the content does
description: >-
  ratatui 0.30.2 enlarges a thumb of less than a cell to one cell, but places it as if it were still
  small, and only then keeps it inside the track. It runs up to a cell and a half ahead. Confirmed
  without the adapter, in a plain Rust program that prints the Buffer: at position 8,600 of 10,000
  the thumb is in the last of 10 cells, at 9, where its share of the free track is 7.74.
covers: [view.thumb-position]
needs: [horizontal]
byLaws: true
since: 2
steps:
  - { new: view, as: v, args: [12, 5, 10001, 5] }
  - { call: v.scrollTo, args: [8600, 0] }
  - { call: v.setSize, args: [200, 150] }
