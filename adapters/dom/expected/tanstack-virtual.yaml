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
    following,
    restore,
  ]
unsupported:
  - list.even.middle-press-on-vertical-track-after-released-further-along
  - list.even.view-shrinks-to-nothing-vertically-comes-back
  - list.page-of-older-rows-comes-with-rows-higher-than-estimated
  - list.page-of-older-rows-comes-with-rows-lower-than-estimated
  - list.rows-come-above-viewport-with-rows-higher-than-estimated
  - list.rows-come-above-viewport-with-rows-lower-than-estimated
  - list.rows-come-above-while-end-shows-with-even-rows
  - list.rows-come-above-while-end-shows-with-rows-higher-than-estimated
  - list.rows-come-above-while-end-shows-with-rows-lower-than-estimated
  - list.rows-go-above-viewport-with-rows-higher-than-estimated
  - list.rows-go-above-viewport-with-rows-lower-than-estimated
  - list.uneven.view-shrinks-to-nothing-vertically-comes-back
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-higher-than-estimated
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-lower-than-estimated
failures: {}
