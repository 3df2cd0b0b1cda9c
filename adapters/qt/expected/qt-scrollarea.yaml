scrollproofExpectedFailures: 2
edition: 3
supports:
  [
    view,
    vertical,
    horizontal,
    clamping,
    proportional,
    pointer,
    hold,
    keys,
    frames,
    changes,
    scroll-to-end,
    moving,
    hiding,
    wheel,
    wheel-fractions,
    auto-hide,
    content,
    presses,
    hover,
    nesting,
    reflow,
    bar-policy,
    replace-content,
    reveal,
    focus,
  ]
unsupported:
  - finding.lanterna.limit-overflows
  - look.view
  - look.view.no-bars
  - view.10-parts-of-horizontal-notch-back
  - view.10-parts-of-horizontal-notch-on
  - view.4-parts-of-horizontal-notch-back
  - view.4-parts-of-horizontal-notch-on
  - view.horizontal-drags-in-small-view
  - view.horizontal-notches-before-after-view-given-new-content
  - view.horizontal-notches-before-after-view-hidden
  - view.horizontal-notches-before-after-view-resized
  - view.horizontal-thumb-through-content-of-60000000
  - view.horizontal-track-clicks-in-small-view
  - view.horizontal-turns-of-notch-half
  - view.middle-press-on-horizontal-track-after-released-further-along
  - view.middle-press-on-vertical-track-after-released-further-along
  - view.middle-press-on-vertical-track-after-released-in-place
  - view.middle-press-on-vertical-track-before-released-in-place
  - view.nested-horizontal-views-turn-reaches-inner-end
  - view.nested-horizontal-views-wheel-leaves-inner-end
  - view.nested-horizontal-views-wheel-turns-at-inner-end-outer-scrolled
  - view.nested-horizontal-views-wheel-turns-at-inner-start-outer-scrolled
  - view.nested-horizontal-views-wheel-turns-both-ways
  - view.one-horizontal-turn-of-several-notches
  - view.range.huge
  - view.thumb-position.huge
  - view.vertical-drags-in-small-view
  - view.vertical-home-end-after-content-has-grown
  - view.vertical-home-end-after-view-has-grown
  - view.vertical-home-end-after-view-has-shrunk
  - view.vertical-home-end-beside-other-bar
  - view.vertical-home-end-in-new-view
  - view.vertical-home-end-in-small-view
  - view.vertical-thumb-through-content-of-60000000
  - view.vertical-track-clicks-in-small-view
failures:
  finding.qt-scrollarea.tab-hides-nested-control:
    clauses: [view.focus-reveals]
    at:
      - 'step 3: view.focus-reveals, v: vertically, the control with the focus, in the inner view, is out of sight, -437 from the start of the viewport'
    reason: The outer area follows the focus before the inner one has scrolled.
  gtk-nested-focus-is-lost:
    clauses: [view.focus-reveals]
    at:
      - 'step 3: view.focus-reveals, v: vertically, the control with the focus, in the inner view, is out of sight, -437 from the start of the viewport'
  qt-scrollarea-stuck-hover:
    clauses: [view.hover]
    at:
      - 'step 7: view.hover, v: the pointer is over row 8, but the hovered row is 0'
    reason: After a scroll and a click under a still pointer, the row that was hovered gets no leave event.
  view.focus-goes-into-horizontal-inner-view-that-out-of-sight:
    clauses: [view.focus-reveals]
    at:
      - 'step 4: view.focus-reveals, v: horizontally, the control with the focus, in the inner view, is out of sight, -482 from the start of the viewport'
    reason: The outer area follows the focus before the inner one has scrolled.
  view.focus-goes-into-vertical-inner-view-that-out-of-sight:
    clauses: [view.focus-reveals]
    at:
      - 'step 4: view.focus-reveals, v: vertically, the control with the focus, in the inner view, is out of sight, -505 from the start of the viewport'
    reason: The outer area follows the focus before the inner one has scrolled.
  view.focus-moves-in-horizontal-inner-view-that-shows:
    clauses: [view.focus-reveals]
    at:
      - 'step 3: view.focus-reveals, v: horizontally, the control with the focus, in the inner view, is out of sight, -388 from the start of the viewport'
    reason: The outer area follows the focus before the inner one has scrolled.
  view.focus-moves-in-vertical-inner-view-that-shows:
    clauses: [view.focus-reveals]
    at:
      - 'step 3: view.focus-reveals, v: vertically, the control with the focus, in the inner view, is out of sight, -437 from the start of the viewport'
    reason: The outer area follows the focus before the inner one has scrolled.
  view.hover.after-click:
    clauses: [view.hover]
    at:
      - 'step 7: view.hover, v: the pointer is over row 4, but the hovered row is 0'
    reason: After a scroll and a click under a still pointer, the row that was hovered gets no leave event.
