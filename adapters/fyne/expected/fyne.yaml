scrollproofExpectedFailures: 2
edition: 3
supports:
  [
    view,
    vertical,
    horizontal,
    clamping,
    proportional,
    auto-hide,
    pointer,
    wheel,
    wheel-fractions,
    content,
    presses,
    hover,
    changes,
    nesting,
    fractional-sizes,
    scroll-to-end,
    replace-content,
    moving,
    hiding,
  ]
unsupported:
  - dom.overlayscrollbars-thumb-outgrows-track
  - dom.simplebar-page-skips-content
  - dom.simplebar-thumb-outgrows-track
  - finding.awt-scrollpane.negative-viewport
  - finding.awt-scrollpane.press-without-viewport
  - finding.lanterna.limit-overflows
  - finding.swing-scrollpane.negative-viewport
  - look.view
  - look.view.no-bars
  - qt-scrollarea-negative-track
  - qt-scrollbar-negative-track
  - ratatui-small-thumb-runs-ahead
  - view.both-bars-come-one-after-other
  - view.clicks-at-side-of-thumb-just-beside-it
  - view.content-replaced-while-horizontal-track-after-held
  - view.finite.tiny
  - view.horizontal-arrows-after-content-has-grown
  - view.horizontal-arrows-after-view-has-grown
  - view.horizontal-arrows-after-view-has-shrunk
  - view.horizontal-arrows-at-fractional-size
  - view.horizontal-arrows-before-after-view-given-new-content
  - view.horizontal-arrows-before-after-view-hidden
  - view.horizontal-arrows-before-after-view-resized
  - view.horizontal-arrows-beside-other-bar
  - view.horizontal-arrows-in-new-view
  - view.horizontal-content-changes-while-view-has-no-room
  - view.horizontal-scrolling-by-arrow-drag-arrow-again
  - view.horizontal-scrolling-by-arrow-notch-arrow-again
  - view.horizontal-scrolling-by-arrow-program-arrow-again
  - view.horizontal-scrolling-by-arrow-track-click-arrow-again
  - view.horizontal-thumb-through-content-of-60000000
  - view.horizontal-track-clicks-before-after-view-given-new-content
  - view.horizontal-track-clicks-before-after-view-hidden
  - view.horizontal-track-clicks-before-after-view-resized
  - view.horizontal-view-as-small-as-terminal
  - view.hover-in-around-small-view
  - view.nested-horizontal-views-inner-one-lies-under-outer-bar
  - view.nested-horizontal-views-wheel-turns-on-outer-bar-over-inner-one
  - view.nested-vertical-views-inner-one-lies-under-outer-bar
  - view.nested-vertical-views-wheel-turns-on-outer-bar-over-inner-one
  - view.presses-in-around-small-view
  - view.presses-on-very-edges-of-viewport
  - view.range.huge
  - view.thumb-in-track.rounding
  - view.thumb-position.huge
  - view.to-horizontal-end-as-sizes-change
  - view.to-horizontal-end-beside-other-bar
  - view.to-horizontal-end-in-frame-in-which-content-grows
  - view.vertical-arrows-after-content-has-grown
  - view.vertical-arrows-after-view-has-grown
  - view.vertical-arrows-after-view-has-shrunk
  - view.vertical-arrows-at-fractional-size
  - view.vertical-arrows-before-after-view-given-new-content
  - view.vertical-arrows-before-after-view-hidden
  - view.vertical-arrows-before-after-view-resized
  - view.vertical-arrows-beside-other-bar
  - view.vertical-arrows-in-new-view
  - view.vertical-content-changes-while-view-has-no-room
  - view.vertical-scrolling-by-arrow-drag-arrow-again
  - view.vertical-scrolling-by-arrow-notch-arrow-again
  - view.vertical-scrolling-by-arrow-program-arrow-again
  - view.vertical-scrolling-by-arrow-track-click-arrow-again
  - view.vertical-scrolling-by-track-click-drag-track-click-again
  - view.vertical-thumb-through-content-of-60000000
  - view.vertical-track-clicks-before-after-view-given-new-content
  - view.vertical-track-clicks-before-after-view-hidden
  - view.vertical-track-clicks-before-after-view-resized
  - view.vertical-view-as-small-as-terminal
  - view.view-shrinks-to-nothing-horizontally-comes-back
  - view.view-shrinks-to-nothing-vertically-comes-back
failures:
  fyne-clipped-inner-takes-input:
    clauses: [view.clipped-press]
    at:
      - 'step 4: view.clipped-press, inner: a press outside the viewport reached the content at (51, 8)'
    reason: An inner view's clip replaces the outer one's in the hit test.
  fyne-offset-becomes-nan:
    clauses: [view.finite]
    at:
      - 'step 6: view.finite, v: vertically, the offset is NaN of 0'
    reason: A drag divides by the free track, which is 0 once the content fits.
  view.content-comes-to-fit-while-horizontal-thumb-held:
    clauses: [view.finite]
    at:
      - 'step 7: view.finite, v: horizontally, the offset is NaN of 0'
    reason: A drag divides by the free track, which is 0 once the content fits.
  view.content-comes-to-fit-while-vertical-thumb-held:
    clauses: [view.finite]
    at:
      - 'step 7: view.finite, v: vertically, the offset is NaN of 0'
    reason: A drag divides by the free track, which is 0 once the content fits.
  view.nested-horizontal-views-presses-where-inner-one-cut-off:
    clauses: [view.clipped-press, view.stray-press]
    at:
      - 'step 6: view.clipped-press, inner: a press outside the viewport reached the content at (308, 48)'
      - 'step 7: view.stray-press, inner: horizontally, the left button, pressed outside the view, changed the offset from 300 to 0'
    reason: An inner view's clip replaces the outer one's in the hit test.
  view.nested-horizontal-views-wheel-turns-where-inner-one-cut-off:
    clauses: [view.wheel-outside]
    at:
      - 'step 7: view.wheel-outside, inner: horizontally, a turn of the wheel outside the view changed the offset from 300 to 325'
    reason: An inner view's clip replaces the outer one's in the hit test.
  view.nested-vertical-views-presses-where-inner-one-cut-off:
    clauses: [view.clipped-press, view.stray-press]
    at:
      - 'step 6: view.clipped-press, inner: a press outside the viewport reached the content at (51, 308)'
      - 'step 7: view.stray-press, inner: vertically, the left button, pressed outside the view, changed the offset from 300 to 0'
    reason: An inner view's clip replaces the outer one's in the hit test.
  view.nested-vertical-views-wheel-turns-where-inner-one-cut-off:
    clauses: [view.wheel-outside]
    at:
      - 'step 7: view.wheel-outside, inner: vertically, a turn of the wheel outside the view changed the offset from 300 to 325'
    reason: An inner view's clip replaces the outer one's in the hit test.
