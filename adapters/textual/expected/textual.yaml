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
    reflow,
    bar-policy,
    replace-content,
    moving,
    hiding,
    reveal,
    focus,
    scroll-by,
    disabling,
    reveal-nested,
    pinning,
    reveal-aligned,
    follow-end,
    scroll-to-end,
  ]
unsupported:
  - dom.perfect-scrollbar-thumb-vanishes
  - finding.awt-scrollbar.thumb-lags-drag
  - finding.awt-scrollpane.thumb-lags-drag
  - finding.lanterna.limit-overflows
  - look.view
  - look.view.no-bars
  - qt-scrollarea-thumb-short-of-end
  - qt-scrollbar-thumb-short-of-end
  - ratatui-small-thumb-runs-ahead
  - view.horizontal-arrow-keys-in-very-long-content
  - view.horizontal-arrows-after-content-has-grown
  - view.horizontal-arrows-after-view-has-grown
  - view.horizontal-arrows-after-view-has-shrunk
  - view.horizontal-arrows-before-after-view-given-new-content
  - view.horizontal-arrows-before-after-view-hidden
  - view.horizontal-arrows-beside-other-bar
  - view.horizontal-arrows-in-new-view
  - view.horizontal-drags-in-very-long-content
  - view.horizontal-notches-in-very-long-content
  - view.horizontal-reveals-at-end
  - view.horizontal-reveals-at-start
  - view.horizontal-scrolling-by-arrow-drag-arrow-again
  - view.horizontal-scrolling-by-arrow-key-arrow-again
  - view.horizontal-scrolling-by-arrow-notch-arrow-again
  - view.horizontal-scrolling-by-arrow-program-arrow-again
  - view.horizontal-scrolling-by-arrow-track-click-arrow-again
  - view.horizontal-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-30000
  - view.horizontal-thumb-through-content-of-3000000
  - view.horizontal-thumb-through-content-of-60000000
  - view.horizontal-track-clicks-in-very-long-content
  - view.nested-horizontal-views-inner-thumb-dragged-outer-at-rest
  - view.nested-horizontal-views-inner-thumb-dragged-outer-scrolled
  - view.nested-horizontal-views-presses-where-inner-one-cut-off
  - view.nested-horizontal-views-wheel-turns-over-inner-bar
  - view.nested-horizontal-views-wheel-turns-where-inner-one-cut-off
  - view.nested-vertical-views-inner-thumb-dragged-outer-at-rest
  - view.nested-vertical-views-inner-thumb-dragged-outer-scrolled
  - view.nested-vertical-views-wheel-turns-over-inner-bar
  - view.range.huge
  - view.range.long
  - view.thumb-direction
  - view.thumb-end.long
  - view.thumb-end.many
  - view.thumb-in-track
  - view.thumb-position
  - view.thumb-position.huge
  - view.thumb-position.late
  - view.thumb-visible
  - view.to-horizontal-end-as-sizes-change
  - view.to-horizontal-end-beside-other-bar
  - view.to-horizontal-end-in-frame-in-which-content-grows
  - view.vertical-arrow-keys-in-very-long-content
  - view.vertical-arrows-after-content-has-grown
  - view.vertical-arrows-after-view-has-grown
  - view.vertical-arrows-after-view-has-shrunk
  - view.vertical-arrows-before-after-view-given-new-content
  - view.vertical-arrows-before-after-view-hidden
  - view.vertical-arrows-beside-other-bar
  - view.vertical-arrows-in-new-view
  - view.vertical-drags-in-very-long-content
  - view.vertical-notches-in-very-long-content
  - view.vertical-page-keys-in-very-long-content
  - view.vertical-reveals-at-end
  - view.vertical-reveals-at-start
  - view.vertical-scrolling-by-arrow-drag-arrow-again
  - view.vertical-scrolling-by-arrow-key-arrow-again
  - view.vertical-scrolling-by-arrow-notch-arrow-again
  - view.vertical-scrolling-by-arrow-program-arrow-again
  - view.vertical-scrolling-by-arrow-track-click-arrow-again
  - view.vertical-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-30000
  - view.vertical-thumb-through-content-of-3000000
  - view.vertical-thumb-through-content-of-60000000
  - view.vertical-track-clicks-in-very-long-content
  - view.wheel-direction.long
failures:
  textual-drag-outlives-bar:
    clauses: [view.release-ends-drag]
    at:
      - 'step 7: view.release-ends-drag, v: vertically, a move with no button held changed the offset from 0 to 40'
  textual-nested-reveal-stops-short:
    clauses: [view.reveal-shows]
    at:
      - 'step 5: view.reveal-shows, v: vertically, what was revealed, in the inner view, is out of sight, -71 from the start of the viewport'
  textual-page-down-stops-following:
    clauses: [view.follows-end]
    at:
      - 'step 4: view.follows-end, v: vertically, it was to follow its end, and is at 70 of 90'
  textual-second-bar-missing:
    clauses: [view.bar-when-needed]
    at:
      - 'step 4: view.bar-when-needed, v: horizontally, 2 of the content is hidden, and there is no bar'
  textual-thumb-returns-stale:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: vertically, at the start, 7.25 of track is left before the thumb'
  view.bar-goes-comes-back-while-horizontal-arrow-after-held:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 9: view.thumb-start, v: horizontally, at the start, 10.75 of track is left before the thumb'
      - 'step 14: view.thumb-direction, v: horizontally, the offset went from 0 to 30, and the thumb moved by -7.25'
  view.bar-goes-comes-back-while-horizontal-track-after-held:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 9: view.thumb-start, v: horizontally, at the start, 13.63 of track is left before the thumb'
      - 'step 14: view.thumb-direction, v: horizontally, the offset went from 0 to 30, and the thumb moved by -10.12'
  view.bar-goes-comes-back-while-vertical-arrow-after-held:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 9: view.thumb-start, v: vertically, at the start, 9 of track is left before the thumb'
      - 'step 14: view.thumb-direction, v: vertically, the offset went from 0 to 30, and the thumb moved by -6'
  view.bar-goes-comes-back-while-vertical-track-after-held:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 9: view.thumb-start, v: vertically, at the start, 11 of track is left before the thumb'
      - 'step 14: view.thumb-direction, v: vertically, the offset went from 0 to 30, and the thumb moved by -8'
  view.bar-turned-off-while-horizontal-thumb-held:
    clauses: [view.release-ends-drag]
    at:
      - 'step 13: view.release-ends-drag, v: horizontally, a move with no button held changed the offset from 90 to 107'
  view.bar-turned-off-while-vertical-thumb-held:
    clauses: [view.release-ends-drag]
    at:
      - 'step 13: view.release-ends-drag, v: vertically, a move with no button held changed the offset from 90 to 110'
  view.bar-when-needed.returns:
    clauses: [view.bar-when-needed]
    at:
      - 'step 5: view.bar-when-needed, v: horizontally, 2 of the content is hidden, and there is no bar'
  view.content-comes-to-fit-while-horizontal-arrow-after-held:
    clauses: [view.thumb-start]
    at:
      - 'step 9: view.thumb-start, v: horizontally, at the start, 10.75 of track is left before the thumb'
  view.content-comes-to-fit-while-horizontal-thumb-held:
    clauses: [view.release-ends-drag, view.thumb-direction, view.thumb-start]
    at:
      - 'step 10: view.thumb-start, v: horizontally, at the start, 13.75 of track is left before the thumb'
      - 'step 11: view.thumb-direction, v: horizontally, the offset went from 0 to 90, and the thumb moved by -3'
      - 'step 13: view.release-ends-drag, v: horizontally, a move with no button held changed the offset from 90 to 107'
  view.content-comes-to-fit-while-horizontal-track-after-held:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 9: view.thumb-start, v: horizontally, at the start, 13.63 of track is left before the thumb'
      - 'step 10: view.thumb-direction, v: horizontally, the offset went from 0 to 90, and the thumb moved by -2.87'
  view.content-comes-to-fit-while-vertical-arrow-after-held:
    clauses: [view.thumb-start]
    at:
      - 'step 9: view.thumb-start, v: vertically, at the start, 9 of track is left before the thumb'
  view.content-comes-to-fit-while-vertical-thumb-held:
    clauses: [view.release-ends-drag, view.thumb-direction, view.thumb-start]
    at:
      - 'step 10: view.thumb-start, v: vertically, at the start, 12 of track is left before the thumb'
      - 'step 11: view.thumb-direction, v: vertically, the offset went from 0 to 90, and the thumb moved by -3'
      - 'step 13: view.release-ends-drag, v: vertically, a move with no button held changed the offset from 90 to 110'
  view.content-comes-to-fit-while-vertical-track-after-held:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 9: view.thumb-start, v: vertically, at the start, 11 of track is left before the thumb'
      - 'step 10: view.thumb-direction, v: vertically, the offset went from 0 to 90, and the thumb moved by -2'
  view.end-followed-after-push-toward-it-by-keys:
    clauses: [view.change-events, view.follows-end]
    at:
      - 'step 3: view.change-events, v: setContentSize changed the offset, and no listener was told, as they are of other calls'
      - 'step 5: view.follows-end, v: vertically, it was to follow its end, and is at 80 of 100'
  view.from-both-bars-to-horizontal-bar-back:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: vertically, at the start, 6.88 of track is left before the thumb'
  view.from-both-bars-to-no-bar-back:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: vertically, at the start, 6.88 of track is left before the thumb'
  view.from-both-bars-to-vertical-bar-back:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: horizontally, at the start, 5.25 of track is left before the thumb'
  view.from-horizontal-bar-to-no-bar-back:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: horizontally, at the start, 5.75 of track is left before the thumb'
  view.from-vertical-bar-to-no-bar-back:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: vertically, at the start, 7.25 of track is left before the thumb'
  view.horizontal-arrow-keys-before-after-view-resized:
    clauses: [view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: horizontally, at the start, 3.63 of track is left before the thumb'
  view.horizontal-arrows-before-after-view-resized:
    clauses: [view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: horizontally, at the start, 3.5 of track is left before the thumb'
  view.horizontal-bar-under-policy-never:
    clauses: [view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: horizontally, at the start, 9 of track is left before the thumb'
  view.horizontal-bar-under-policy-never-beside-other:
    clauses: [view.thumb-start]
    at:
      - 'step 6: view.thumb-start, v: horizontally, at the start, 9.88 of track is left before the thumb'
  view.horizontal-content-around-exact-fit:
    clauses: [view.thumb-start]
    at:
      - 'step 14: view.thumb-start, v: horizontally, at the start, 1.5 of track is left before the thumb'
  view.horizontal-content-around-exact-fit-beside-other-bar:
    clauses: [view.bar-when-needed]
    at:
      - 'step 4: view.bar-when-needed, v: horizontally, 2 of the content is hidden, and there is no bar'
  view.horizontal-content-emptied-filled-again:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: horizontally, at the start, 8.88 of track is left before the thumb'
  view.horizontal-notches-before-after-view-resized:
    clauses: [view.thumb-start]
    at:
      - 'step 8: view.thumb-start, v: horizontally, at the start, 4 of track is left before the thumb'
  view.horizontal-offset-stays-when-view-outgrows-other-bar:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: vertically, at the start, 3.75 of track is left before the thumb'
  view.horizontal-reveal-in-inner-view-that-out-of-sight:
    clauses: [view.reveal-shows]
    at:
      - 'step 6: view.reveal-shows, v: horizontally, what was revealed, in the inner view, is out of sight, -68 from the start of the viewport'
  view.horizontal-track-clicks-before-after-view-resized:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: horizontally, at the start, 6.38 of track is left before the thumb'
      - 'step 8: view.thumb-direction, v: horizontally, the offset went from 0 to 30, and the thumb moved by -2.87'
  view.thumb-start.bars-return:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: vertically, at the start, 93.13 of track is left before the thumb'
  view.vertical-arrow-keys-before-after-view-resized:
    clauses: [view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: vertically, at the start, 3 of track is left before the thumb'
  view.vertical-arrows-before-after-view-resized:
    clauses: [view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: vertically, at the start, 3 of track is left before the thumb'
  view.vertical-bar-under-policy-never:
    clauses: [view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: vertically, at the start, 8 of track is left before the thumb'
  view.vertical-bar-under-policy-never-beside-other:
    clauses: [view.thumb-start]
    at:
      - 'step 6: view.thumb-start, v: vertically, at the start, 8.5 of track is left before the thumb'
  view.vertical-content-around-exact-fit:
    clauses: [view.thumb-start]
    at:
      - 'step 14: view.thumb-start, v: vertically, at the start, 1.5 of track is left before the thumb'
  view.vertical-content-emptied-filled-again:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: vertically, at the start, 8.88 of track is left before the thumb'
  view.vertical-notches-before-after-view-resized:
    clauses: [view.thumb-start]
    at:
      - 'step 8: view.thumb-start, v: vertically, at the start, 3.13 of track is left before the thumb'
  view.vertical-offset-stays-when-view-outgrows-other-bar:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: horizontally, at the start, 3.5 of track is left before the thumb'
  view.vertical-page-keys-before-after-view-resized:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: vertically, at the start, 5 of track is left before the thumb'
      - 'step 8: view.thumb-direction, v: vertically, the offset went from 0 to 30, and the thumb moved by -2'
  view.vertical-reveal-in-inner-view-that-out-of-sight:
    clauses: [view.reveal-shows]
    at:
      - 'step 6: view.reveal-shows, v: vertically, what was revealed, in the inner view, is out of sight, -71 from the start of the viewport'
  view.vertical-track-clicks-before-after-view-resized:
    clauses: [view.thumb-direction, view.thumb-start]
    at:
      - 'step 7: view.thumb-start, v: vertically, at the start, 5 of track is left before the thumb'
      - 'step 8: view.thumb-direction, v: vertically, the offset went from 0 to 30, and the thumb moved by -2'
  view.view-outgrows-its-horizontal-content-shrinks-again:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: horizontally, at the start, 4.13 of track is left before the thumb'
  view.view-outgrows-its-vertical-content-shrinks-again:
    clauses: [view.thumb-start]
    at:
      - 'step 4: view.thumb-start, v: vertically, at the start, 4.13 of track is left before the thumb'
