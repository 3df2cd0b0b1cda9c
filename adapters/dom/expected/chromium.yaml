scrollproofExpectedFailures: 2
edition: 3
supports:
  [
    view,
    vertical,
    horizontal,
    clamping,
    auto-hide,
    pointer,
    wheel,
    wheel-fractions,
    keys,
    frames,
    content,
    presses,
    hover,
    changes,
    nesting,
    reflow,
    fractional-sizes,
    replace-content,
    moving,
    hiding,
    bar-policy,
    reveal,
    reveal-aligned,
    focus,
    proportional,
    hold,
    touch,
  ]
unsupported:
  - finding.awt-scrollbar.event-without-change
  - finding.lanterna.limit-overflows
  - look.view
  - look.view.no-bars
  - view.horizontal-drags-in-small-view
  - view.horizontal-thumb-through-content-of-60000000
  - view.horizontal-track-clicks-in-small-view
  - view.middle-press-on-horizontal-track-after-released-further-along
  - view.middle-press-on-vertical-track-after-released-further-along
  - view.nested-horizontal-views-inner-bar-clicked-outer-scrolled
  - view.nested-horizontal-views-inner-thumb-dragged-outer-scrolled
  - view.nested-horizontal-views-presses-where-inner-one-cut-off
  - view.nested-vertical-views-inner-bar-clicked-outer-scrolled
  - view.nested-vertical-views-inner-thumb-dragged-outer-scrolled
  - view.nested-vertical-views-presses-where-inner-one-cut-off
  - view.presses-on-very-edges-of-viewport
  - view.range.huge
  - view.thumb-position.huge
  - view.vertical-drags-in-small-view
  - view.vertical-thumb-through-content-of-60000000
  - view.vertical-track-clicks-in-small-view
  - view.view-shrinks-to-nothing-horizontally-comes-back
  - view.view-shrinks-to-nothing-vertically-comes-back
failures: {}
