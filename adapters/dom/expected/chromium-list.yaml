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
    horizontal,
    anchoring,
    pinned,
  ]
unsupported:
  - list.each-next-row-revealed-with-rows-lower-than-estimated
  - list.even.middle-press-on-vertical-track-after-released-further-along
  - list.even.view-shrinks-to-nothing-vertically-comes-back
  - list.list-has-100000-rows
  - list.uneven.view-shrinks-to-nothing-vertically-comes-back
  - list.up-by-arrow-keys-over-rows-that-were-never-seen-with-rows-higher-than-estimated
  - list.up-by-arrow-keys-over-rows-that-were-never-seen-with-rows-lower-than-estimated
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-higher-than-estimated
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-lower-than-estimated
  - list.up-by-quarters-of-notch-over-rows-that-were-never-seen-with-rows-higher-than-estimated
  - list.up-by-quarters-of-notch-over-rows-that-were-never-seen-with-rows-lower-than-estimated
failures: {}
