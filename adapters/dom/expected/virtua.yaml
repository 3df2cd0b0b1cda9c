scrollproofExpectedFailures: 2
edition: 3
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
    restore,
  ]
unsupported:
  - dom.react-virtuoso-reveal-stays-under-header
  - list.even.middle-press-on-vertical-track-after-released-further-along
  - list.even.view-shrinks-to-nothing-vertically-comes-back
  - list.row-revealed-at-start-under-its-header
  - list.rows-are-revealed-clear-of-their-header-with-even-rows
  - list.rows-are-revealed-clear-of-their-header-with-rows-higher-than-estimated
  - list.rows-are-revealed-clear-of-their-header-with-rows-lower-than-estimated
  - list.uneven.view-shrinks-to-nothing-vertically-comes-back
failures:
  dom.react-virtuoso-tall-row-flips:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  dom.virtua-tall-row-flips:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  list.row-that-higher-than-viewport-revealed:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
