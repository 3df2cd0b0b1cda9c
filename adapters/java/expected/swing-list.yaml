scrollproofExpectedFailures: 2
edition: 2
supports:
  [
    list,
    vertical,
    horizontal,
    clamping,
    proportional,
    pointer,
    hold,
    wheel,
    auto-hide,
    changes,
    scroll-to-end,
    hiding,
    virtual,
    reveal,
  ]
unsupported:
  - list.each-next-row-revealed-with-rows-lower-than-estimated
  - list.even.middle-press-on-vertical-track-after-released-further-along
  - list.page-of-older-rows-comes-with-rows-higher-than-estimated
  - list.page-of-older-rows-comes-with-rows-lower-than-estimated
  - list.row-grows-above-viewport-with-even-rows
  - list.row-grows-above-viewport-with-rows-higher-than-estimated
  - list.row-grows-above-viewport-with-rows-lower-than-estimated
  - list.row-shrinks-above-viewport-with-even-rows
  - list.row-shrinks-above-viewport-with-rows-higher-than-estimated
  - list.row-shrinks-above-viewport-with-rows-lower-than-estimated
  - list.rows-come-above-viewport-with-rows-higher-than-estimated
  - list.rows-come-above-viewport-with-rows-lower-than-estimated
  - list.rows-come-above-while-end-shows-with-rows-higher-than-estimated
  - list.rows-come-above-while-end-shows-with-rows-lower-than-estimated
  - list.rows-go-above-viewport-with-rows-higher-than-estimated
  - list.rows-go-above-viewport-with-rows-lower-than-estimated
  - list.up-from-end-by-wheel-with-even-rows
  - list.up-from-end-by-wheel-with-rows-higher-than-estimated
  - list.up-from-end-by-wheel-with-rows-lower-than-estimated
failures:
  list.even.view-shrinks-to-nothing-vertically-comes-back:
    clauses: [list.rows-cover]
    at:
      - 'step 14: list.rows-cover, v: no row shows from 0 to 197 of the viewport'
    reason: No bug. A viewport with no width has no row painted in it.
  list.uneven.view-shrinks-to-nothing-vertically-comes-back:
    clauses: [list.rows-cover]
    at:
      - 'step 14: list.rows-cover, v: no row shows from 0 to 197 of the viewport'
    reason: No bug. A viewport with no width has no row painted in it.
  list.up-down-by-wheel-with-even-rows:
    clauses: [view.wheel-adds-up]
    at:
      - 'step 12: view.wheel-adds-up, v: vertically, 7 turns that add up to 9 scrolled 527, where one notch scrolls 47'
    reason: No bug. The wheel stops at the edges of rows, so the first notch may be shorter.
