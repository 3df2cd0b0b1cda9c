scrollproofExpectedFailures: 2
edition: 2
supports: [list, vertical, clamping, proportional, pointer, wheel, virtual]
failures:
  list.leaps-through-list-with-even-rows:
    clauses: [list.rows-abut, list.rows-cover, list.rows-in-order]
    at:
      - 'step 2: list.rows-abut, v: row 146 overlaps row 145 by 8'
      - 'step 4: list.rows-in-order, v: row 29 shows twice'
      - 'step 6: list.rows-cover, v: no row shows from 20 to 40 of the viewport'
  list.most-rows-go-while-end-shows-with-even-rows:
    clauses: [list.anchoring, list.rows-cover]
    at:
      - 'step 2: list.rows-cover, v: no row shows from 180 to 200 of the viewport'
      - 'step 3: list.anchoring, v: removing rows at the top of the viewport took the list from the offset 5800 to 0'
  list.page-of-older-rows-comes-with-even-rows:
    clauses: [list.rows-in-order]
    at:
      - 'step 2: list.rows-in-order, v: row 4 shows next after row 5, where row 6 belongs'
  list.rows-go-in-below-viewport-with-even-rows:
    clauses: [list.edits-below]
    at:
      - 'step 5: list.edits-below, v: removing rows further down in the viewport took what was being read out of sight'
  list.rows-in-sight-grow-shrink-with-rows-lower-than-estimated:
    clauses: [list.edits-below, list.rows-abut, list.rows-cover]
    at:
      - 'step 2: list.rows-cover, v: no row shows from 170 to 200 of the viewport'
      - 'step 5: list.rows-abut, v: row 292 is 25 high, and its content 18'
      - 'step 6: list.edits-below, v: resizing a row further down in the viewport took what was being read out of sight'
