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
    horizontal,
    anchoring,
    pinned,
  ]
failures: {}
