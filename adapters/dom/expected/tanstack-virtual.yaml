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
    pinned,
    following,
    restore,
  ]
unsupported:
  - list.page-of-older-rows-comes-with-rows-higher-than-estimated
  - list.rows-come-above-viewport-with-rows-lower-than-estimated
  - list.rows-go-above-viewport-with-rows-higher-than-estimated
failures:
  list.focus-goes-from-row-to-row-with-rows-higher-than-estimated:
    clauses: [list.focus-reveals]
    at:
      - 'step 7: list.focus-reveals, v: row 140 lies at 179, and would show at 0 already'
    reason: The browser scrolls by the estimates, and the rows that come in above are then measured.
