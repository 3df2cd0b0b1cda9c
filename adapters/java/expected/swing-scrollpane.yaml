scrollproofExpectedFailures: 2
edition: 3
supports:
  [
    view,
    vertical,
    horizontal,
    proportional,
    pointer,
    hold,
    keys,
    changes,
    scroll-to-end,
    moving,
    hiding,
    clamping,
    wheel,
    auto-hide,
    content,
    presses,
    hover,
    nesting,
    bar-policy,
    replace-content,
    reveal,
  ]
unsupported:
  - look.view
  - look.view.no-bars
  - view.middle-press-on-horizontal-track-after-released-further-along
  - view.middle-press-on-vertical-track-after-released-further-along
  - view.vertical-home-end-after-content-has-grown
  - view.vertical-home-end-after-view-has-grown
  - view.vertical-home-end-after-view-has-shrunk
  - view.vertical-home-end-beside-other-bar
  - view.vertical-home-end-in-new-view
  - view.vertical-home-end-in-small-view
failures: {}
