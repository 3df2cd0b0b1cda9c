scrollproofExpectedFailures: 2
edition: 2
supports:
  [
    list,
    vertical,
    clamping,
    proportional,
    auto-hide,
    pointer,
    wheel,
    wheel-fractions,
    keys,
    touch,
    hiding,
    fractional-sizes,
    scroll-to-end,
    reveal,
    reveal-aligned,
    focus,
    virtual,
  ]
unsupported:
  - list.page-of-older-rows-comes-with-rows-higher-than-estimated
  - list.row-grows-above-viewport-with-rows-higher-than-estimated
  - list.rows-come-above-viewport-with-rows-lower-than-estimated
  - list.rows-go-above-viewport-with-rows-higher-than-estimated
failures:
  dom.react-window-reveal-overshoots:
    clauses: [list.reveal-least]
    at:
      - 'step 2: list.reveal-least, v: row 200 lies at 0, and would show at 182 already'
    reason: It overshoots by the estimate, and then takes the other edge.
  list.focus-goes-from-row-to-row-with-rows-higher-than-estimated:
    clauses: [list.focus-reveals]
    at:
      - 'step 7: list.focus-reveals, v: 8 of row 137 is hidden'
    reason: The browser scrolls by the estimates, and the rows that come in above are then measured.
  list.row-that-has-just-come-revealed-with-rows-higher-than-estimated:
    clauses: [list.reveal-least]
    at:
      - 'step 6: list.reveal-least, v: row 100 lies at 50, and would show at 0 already'
    reason: Not confirmed without the adapter.
  list.rows-are-revealed-at-nearest-place-with-rows-lower-than-estimated:
    clauses: [list.reveal-least]
    at:
      - 'step 2: list.reveal-least, v: row 200 lies at 0, and would show at 182 already'
    reason: It overshoots by the estimate, and then takes the other edge.
  list.rows-have-fractional-heights:
    clauses: [list.no-step-back]
    at:
      - 'step 3: list.no-step-back, v: in a scroll toward the start, the rows went 2.25 the other way'
    reason: It does not make up for rows that are measured above the viewport.
