scrollproofExpectedFailures: 2
edition: 3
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
  - dom.react-window-rows-jump-on-way-up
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
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-higher-than-estimated
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-lower-than-estimated
  - list.up-from-end-by-wheel-with-even-rows
  - list.up-from-end-by-wheel-with-rows-higher-than-estimated
  - list.up-from-end-by-wheel-with-rows-lower-than-estimated
failures: {}
