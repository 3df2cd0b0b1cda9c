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
    keys,
    content,
    presses,
    hover,
    changes,
    nesting,
    bar-policy,
    scroll-to-end,
    replace-content,
    moving,
    hiding,
    reveal,
    focus,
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
  - view.content-replaced-while-horizontal-track-after-held
  - view.content-replaced-while-vertical-track-after-held
  - view.finite.tiny
  - view.horizontal-arrow-keys-after-content-has-grown
  - view.horizontal-arrow-keys-after-content-was-replaced
  - view.horizontal-arrow-keys-after-view-has-grown
  - view.horizontal-arrow-keys-after-view-has-shrunk
  - view.horizontal-arrow-keys-after-view-was-hidden
  - view.horizontal-arrow-keys-after-view-was-moved
  - view.horizontal-arrow-keys-before-after-view-given-new-content
  - view.horizontal-arrow-keys-before-after-view-hidden
  - view.horizontal-arrow-keys-before-after-view-resized
  - view.horizontal-arrow-keys-beside-other-bar
  - view.horizontal-arrow-keys-in-new-view
  - view.horizontal-arrow-keys-in-small-view
  - view.horizontal-arrow-keys-in-very-long-content
  - view.horizontal-arrow-keys-in-view-that-short-along-bar
  - view.horizontal-arrows-after-content-has-grown
  - view.horizontal-arrows-after-view-has-grown
  - view.horizontal-arrows-after-view-has-shrunk
  - view.horizontal-arrows-before-after-view-given-new-content
  - view.horizontal-arrows-before-after-view-hidden
  - view.horizontal-arrows-before-after-view-resized
  - view.horizontal-arrows-beside-other-bar
  - view.horizontal-arrows-in-new-view
  - view.horizontal-content-changes-while-view-has-no-room
  - view.horizontal-scrolling-by-arrow-key-arrow-again
  - view.horizontal-scrolling-by-arrow-notch-arrow-again
  - view.horizontal-scrolling-by-arrow-program-arrow-again
  - view.horizontal-scrolling-by-arrow-track-click-arrow-again
  - view.horizontal-scrolling-by-key-arrow-key-again
  - view.horizontal-scrolling-by-key-notch-key-again
  - view.horizontal-scrolling-by-key-program-key-again
  - view.horizontal-scrolling-by-key-track-click-key-again
  - view.horizontal-scrolling-by-program-track-click-program-again
  - view.horizontal-scrolling-by-track-click-drag-track-click-again
  - view.horizontal-scrolling-by-track-click-notch-track-click-again
  - view.horizontal-thumb-through-content-of-60000000
  - view.horizontal-track-clicks-before-after-view-given-new-content
  - view.horizontal-track-clicks-before-after-view-hidden
  - view.horizontal-track-clicks-before-after-view-resized
  - view.horizontal-track-clicks-in-small-view
  - view.horizontal-view-as-small-as-terminal
  - view.hover-in-around-small-view
  - view.key-pressed-while-horizontal-track-after-held
  - view.key-pressed-while-vertical-track-after-held
  - view.left-press-on-horizontal-track-after-released-further-along
  - view.left-press-on-horizontal-track-after-released-in-place
  - view.left-press-on-horizontal-track-before-released-in-place
  - view.left-press-on-vertical-track-after-released-further-along
  - view.left-press-on-vertical-track-after-released-in-place
  - view.left-press-on-vertical-track-before-released-in-place
  - view.left-then-right-on-horizontal-track-after-left-released-first
  - view.left-then-right-on-horizontal-track-after-right-released-first
  - view.left-then-right-on-vertical-track-after-left-released-first
  - view.left-then-right-on-vertical-track-after-right-released-first
  - view.nested-horizontal-views-inner-one-lies-under-outer-bar
  - view.nested-horizontal-views-wheel-turns-on-outer-bar-over-inner-one
  - view.nested-vertical-views-inner-one-lies-under-outer-bar
  - view.nested-vertical-views-wheel-turns-on-outer-bar-over-inner-one
  - view.presses-in-around-small-view
  - view.range.huge
  - view.thumb-in-track.rounding
  - view.thumb-position.huge
  - view.vertical-arrow-keys-after-content-has-grown
  - view.vertical-arrow-keys-after-content-was-replaced
  - view.vertical-arrow-keys-after-view-has-grown
  - view.vertical-arrow-keys-after-view-has-shrunk
  - view.vertical-arrow-keys-after-view-was-hidden
  - view.vertical-arrow-keys-after-view-was-moved
  - view.vertical-arrow-keys-before-after-view-given-new-content
  - view.vertical-arrow-keys-before-after-view-hidden
  - view.vertical-arrow-keys-before-after-view-resized
  - view.vertical-arrow-keys-beside-other-bar
  - view.vertical-arrow-keys-in-new-view
  - view.vertical-arrow-keys-in-small-view
  - view.vertical-arrow-keys-in-very-long-content
  - view.vertical-arrow-keys-in-view-that-short-along-bar
  - view.vertical-arrows-after-content-has-grown
  - view.vertical-arrows-after-view-has-grown
  - view.vertical-arrows-after-view-has-shrunk
  - view.vertical-arrows-before-after-view-given-new-content
  - view.vertical-arrows-before-after-view-hidden
  - view.vertical-arrows-before-after-view-resized
  - view.vertical-arrows-beside-other-bar
  - view.vertical-arrows-in-new-view
  - view.vertical-content-changes-while-view-has-no-room
  - view.vertical-scrolling-by-arrow-key-arrow-again
  - view.vertical-scrolling-by-arrow-notch-arrow-again
  - view.vertical-scrolling-by-arrow-program-arrow-again
  - view.vertical-scrolling-by-arrow-track-click-arrow-again
  - view.vertical-scrolling-by-key-arrow-key-again
  - view.vertical-scrolling-by-key-notch-key-again
  - view.vertical-scrolling-by-key-program-key-again
  - view.vertical-scrolling-by-key-track-click-key-again
  - view.vertical-scrolling-by-notch-track-click-notch-again
  - view.vertical-scrolling-by-program-track-click-program-again
  - view.vertical-scrolling-by-track-click-arrow-track-click-again
  - view.vertical-scrolling-by-track-click-drag-track-click-again
  - view.vertical-scrolling-by-track-click-key-track-click-again
  - view.vertical-scrolling-by-track-click-notch-track-click-again
  - view.vertical-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-330
  - view.vertical-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-610
  - view.vertical-thumb-through-content-of-60000000
  - view.vertical-track-clicks-before-after-view-given-new-content
  - view.vertical-track-clicks-before-after-view-hidden
  - view.vertical-track-clicks-before-after-view-resized
  - view.vertical-track-clicks-in-small-view
  - view.vertical-view-as-small-as-terminal
  - view.view-grows-while-horizontal-track-after-held
  - view.view-grows-while-vertical-track-after-held
  - view.view-moved-while-horizontal-track-after-held
  - view.view-moved-while-vertical-track-after-held
  - view.view-shrinks-to-nothing-horizontally-comes-back
  - view.view-shrinks-to-nothing-vertically-comes-back
  - view.wheel-turns-while-horizontal-track-after-held
  - view.wheel-turns-while-vertical-track-after-held
failures:
  finding.qt-scrollarea.tab-hides-nested-control:
    clauses: [view.focus-reveals]
    at:
      - 'step 3: view.focus-reveals, v: vertically, the control with the focus, in the inner view, is out of sight, -340 from the start of the viewport'
    reason: Each viewport scrolls to where the control was before.
  gtk-nested-focus-is-lost:
    clauses: [view.focus-reveals]
    at:
      - 'step 3: view.focus-reveals, v: vertically, the control with the focus, in the inner view, is out of sight, -340 from the start of the viewport'
    reason: Each viewport scrolls to where the control was before.
  gtk-thumb-jumps-when-pressed:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.bar-goes-comes-back-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.bar-turned-off-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.clicks-at-side-of-thumb-just-beside-it:
    clauses: [view.grab-no-jump]
    at:
      - 'step 3: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.content-comes-to-fit-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.content-grows-while-horizontal-arrow-after-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 14: view.grab-no-jump, v: horizontally, pressing the thumb changed the offset from 300 to 290.53'
    reason: A press moves the thumb by about a pixel.
  view.content-grows-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.content-replaced-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.content-shrinks-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.focus-goes-into-horizontal-inner-view-that-out-of-sight:
    clauses: [view.focus-reveals]
    at:
      - 'step 4: view.focus-reveals, v: horizontally, the control with the focus, in the inner view, is out of sight, -480 from the start of the viewport'
    reason: Each viewport scrolls to where the control was before.
  view.focus-goes-into-vertical-inner-view-that-out-of-sight:
    clauses: [view.focus-reveals]
    at:
      - 'step 4: view.focus-reveals, v: vertically, the control with the focus, in the inner view, is out of sight, -510 from the start of the viewport'
    reason: Each viewport scrolls to where the control was before.
  view.focus-moves-in-horizontal-inner-view-that-shows:
    clauses: [view.focus-reveals]
    at:
      - 'step 3: view.focus-reveals, v: horizontally, the control with the focus, in the inner view, is out of sight, -270 from the start of the viewport'
    reason: Each viewport scrolls to where the control was before.
  view.focus-moves-in-vertical-inner-view-that-shows:
    clauses: [view.focus-reveals]
    at:
      - 'step 3: view.focus-reveals, v: vertically, the control with the focus, in the inner view, is out of sight, -340 from the start of the viewport'
    reason: Each viewport scrolls to where the control was before.
  view.horizontal-drags-in-small-view:
    clauses: [view.drag-reaches-ends, view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: horizontally, pressing the thumb changed the offset from 130 to 250'
      - 'step 11: view.drag-reaches-ends, v: horizontally, a drag past the start of the track gave the offset 250, not 0'
    reason: A press moves the thumb, which here has next to no room.
  view.horizontal-drags-in-very-long-content:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: horizontally, pressing the thumb changed the offset from 90000 to 90417.68'
    reason: A press moves the thumb by about a pixel.
  view.horizontal-drags-in-view-that-short-along-bar:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: horizontally, pressing the thumb changed the offset from 900 to 911.63'
    reason: A press moves the thumb by about a pixel.
  view.horizontal-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-30000:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: horizontally, pressing the thumb changed the offset from 5000 to 5012.21'
    reason: A press moves the thumb by about a pixel.
  view.horizontal-thumb-held-still:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: horizontally, pressing the thumb changed the offset from 2900 to 2910.32'
    reason: A press moves the thumb by about a pixel.
  view.key-pressed-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.keys-after-drag-click:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-press-on-vertical-arrow-after-released-in-place:
    clauses: [view.grab-no-jump]
    at:
      - 'step 10: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-press-on-vertical-arrow-before-released-in-place:
    clauses: [view.grab-no-jump]
    at:
      - 'step 10: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-press-on-vertical-thumb-released-further-along:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-press-on-vertical-thumb-released-in-place:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-press-on-vertical-thumb-released-on-content:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-press-on-vertical-thumb-released-outside:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-then-middle-on-vertical-thumb-left-released-first:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-then-middle-on-vertical-thumb-middle-released-first:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-then-right-on-vertical-arrow-after-left-released-first:
    clauses: [view.grab-no-jump]
    at:
      - 'step 12: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-then-right-on-vertical-arrow-after-right-released-first:
    clauses: [view.grab-no-jump]
    at:
      - 'step 12: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-then-right-on-vertical-thumb-left-released-first:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.left-then-right-on-vertical-thumb-right-released-first:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.middle-press-on-vertical-arrow-after-released-in-place:
    clauses: [view.grab-no-jump]
    at:
      - 'step 10: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.middle-press-on-vertical-arrow-before-released-in-place:
    clauses: [view.grab-no-jump]
    at:
      - 'step 10: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.presses-in-around-view-that-was-moved:
    clauses: [view.grab-no-jump]
    at:
      - 'step 5: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.presses-on-each-part-of-bars:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.program-scrolls-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.right-press-on-vertical-arrow-after-released-in-place:
    clauses: [view.grab-no-jump]
    at:
      - 'step 10: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.right-press-on-vertical-arrow-before-released-in-place:
    clauses: [view.grab-no-jump]
    at:
      - 'step 10: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.right-then-left-on-vertical-arrow-after-left-released-first:
    clauses: [view.grab-no-jump]
    at:
      - 'step 12: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.right-then-left-on-vertical-arrow-after-right-released-first:
    clauses: [view.grab-no-jump]
    at:
      - 'step 12: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.vertical-drags-after-content-has-grown:
    clauses: [view.grab-no-jump]
    at:
      - 'step 6: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.vertical-drags-after-content-was-replaced:
    clauses: [view.grab-no-jump]
    at:
      - 'step 5: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.vertical-drags-after-view-was-hidden:
    clauses: [view.grab-no-jump]
    at:
      - 'step 6: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.vertical-drags-after-view-was-moved:
    clauses: [view.grab-no-jump]
    at:
      - 'step 5: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.vertical-drags-beside-other-bar:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.vertical-drags-in-new-view:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.vertical-drags-in-small-view:
    clauses: [view.drag-reaches-ends, view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 130 to 250'
      - 'step 6: view.drag-reaches-ends, v: vertically, a drag past the start of the track gave the offset 250, not 0'
    reason: A press moves the thumb, which here has next to no room.
  view.vertical-drags-in-very-long-content:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 90000 to 90576'
    reason: A press moves the thumb by about a pixel.
  view.vertical-drags-in-view-that-short-along-bar:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 911.63'
    reason: A press moves the thumb by about a pixel.
  view.vertical-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-30000:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 5000 to 4966.67'
    reason: A press moves the thumb by about a pixel.
  view.vertical-thumb-held-still:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 2900 to 2938.67'
    reason: A press moves the thumb by about a pixel.
  view.view-grows-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.view-hidden-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.view-moved-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.view-shrinks-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.view-stays-at-rest-after-drag:
    clauses: [view.grab-no-jump]
    at:
      - 'step 3: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
  view.wheel-turns-while-vertical-thumb-held:
    clauses: [view.grab-no-jump]
    at:
      - 'step 4: view.grab-no-jump, v: vertically, pressing the thumb changed the offset from 900 to 912'
    reason: A press moves the thumb by about a pixel.
