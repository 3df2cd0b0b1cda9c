scrollproofExpectedFailures: 2
edition: 3
supports: [view, vertical, horizontal, proportional, overscroll, scroll-to-end, moving]
unsupported:
  - look.view.no-bars
failures:
  ratatui-small-thumb-runs-ahead:
    clauses: [view.thumb-position]
    at:
      - 'step 2: view.thumb-position, v: horizontally, at the offset 8600 of 10000 the thumb starts at 9, not near 7.74'
    reason: A thumb enlarged to one cell is placed as if it were still smaller.
  view.horizontal-thumb-through-content-of-3000000:
    clauses: [view.thumb-position]
    at:
      - 'step 10: view.thumb-position, v: horizontally, at the offset 278979 of 299999 the thumb starts at 20, not near 18.6'
    reason: A thumb enlarged to one cell is placed as if it were still smaller.
  view.horizontal-thumb-through-content-of-60000000:
    clauses: [view.thumb-position]
    at:
      - 'step 10: view.thumb-position, v: horizontally, at the offset 5579979 of 5999999 the thumb starts at 20, not near 18.6'
    reason: A thumb enlarged to one cell is placed as if it were still smaller.
  view.vertical-thumb-through-content-of-100000:
    clauses: [view.thumb-position]
    at:
      - 'step 8: view.thumb-position, v: vertically, at the offset 6787 of 9999 the thumb starts at 12, not near 10.86'
    reason: A thumb enlarged to one cell is placed as if it were still smaller.
  view.vertical-thumb-through-content-of-30000:
    clauses: [view.thumb-position]
    at:
      - 'step 9: view.thumb-position, v: vertically, at the offset 2415 of 2999 the thumb starts at 14, not near 12.88'
    reason: A thumb enlarged to one cell is placed as if it were still smaller.
  view.vertical-thumb-through-content-of-3000000:
    clauses: [view.thumb-position]
    at:
      - 'step 8: view.thumb-position, v: vertically, at the offset 203987 of 299999 the thumb starts at 12, not near 10.88'
    reason: A thumb enlarged to one cell is placed as if it were still smaller.
  view.vertical-thumb-through-content-of-60000000:
    clauses: [view.thumb-position]
    at:
      - 'step 8: view.thumb-position, v: vertically, at the offset 4079987 of 5999999 the thumb starts at 12, not near 10.88'
    reason: A thumb enlarged to one cell is placed as if it were still smaller.
