scrollproofExpectedFailures: 2
edition: 2
supports: [view, horizontal, vertical, clamping, proportional, pointer, wheel, wheel-fractions]
unsupported:
  - dom.simplebar-page-skips-content
  - finding.awt-scrollbar.thumb-lags-drag
  - finding.awt-scrollpane.thumb-lags-drag
  - view.clicks-at-side-of-thumb-just-beside-it
  - view.each-side-of-view-changes-with-no-bar
  - view.horizontal-arrows-after-content-has-grown
  - view.horizontal-arrows-after-view-has-grown
  - view.horizontal-arrows-after-view-has-shrunk
  - view.horizontal-arrows-before-after-view-resized
  - view.horizontal-arrows-beside-other-bar
  - view.horizontal-arrows-in-new-view
  - view.horizontal-scrolling-by-arrow-drag-arrow-again
  - view.horizontal-scrolling-by-arrow-notch-arrow-again
  - view.horizontal-scrolling-by-arrow-program-arrow-again
  - view.horizontal-scrolling-by-arrow-track-click-arrow-again
  - view.horizontal-scrolling-by-track-click-drag-track-click-again
  - view.horizontal-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-30000
  - view.horizontal-track-clicks-before-after-view-resized
  - view.left-press-on-horizontal-track-after-released-further-along
  - view.left-press-on-vertical-track-after-released-further-along
  - view.vertical-arrows-after-content-has-grown
  - view.vertical-arrows-after-view-has-grown
  - view.vertical-arrows-after-view-has-shrunk
  - view.vertical-arrows-before-after-view-resized
  - view.vertical-arrows-beside-other-bar
  - view.vertical-arrows-in-new-view
  - view.vertical-scrolling-by-arrow-drag-arrow-again
  - view.vertical-scrolling-by-arrow-notch-arrow-again
  - view.vertical-scrolling-by-arrow-program-arrow-again
  - view.vertical-scrolling-by-arrow-track-click-arrow-again
  - view.vertical-scrolling-by-track-click-drag-track-click-again
  - view.vertical-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-30000
  - view.vertical-track-clicks-before-after-view-resized
failures:
  dom.overlayscrollbars-thumb-outgrows-track:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 884 to scroll through'
  dom.perfect-scrollbar-thumb-vanishes:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 22363 to scroll through'
  qt-scrollarea-thumb-short-of-end:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 599810 to scroll through'
  qt-scrollbar-thumb-short-of-end:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 599812 to scroll through'
  view.finite.tiny:
    clauses: [view.thumb-visible]
    at:
      - 'step 2: view.thumb-visible, v: vertically, the thumb is 0 long, with 872 to scroll through'
  view.horizontal-drags-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 199772 to scroll through'
  view.horizontal-notches-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 199772 to scroll through'
  view.horizontal-thumb-through-content-of-100000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 99782 to scroll through'
  view.horizontal-thumb-through-content-of-3000000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 2999782 to scroll through'
  view.horizontal-thumb-through-content-of-5000-in-small-view:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 4962 to scroll through'
  view.horizontal-thumb-through-content-of-60000000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 59999782 to scroll through'
  view.horizontal-track-clicks-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 199772 to scroll through'
  view.range.huge:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 1999999862 to scroll through'
  view.range.long:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 1999862 to scroll through'
  view.thumb-end.many:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 99862 to scroll through'
  view.thumb-position.huge:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 1999999862 to scroll through'
  view.thumb-position.late:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 99910 to scroll through'
  view.thumb-visible:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 999862 to scroll through'
  view.vertical-drags-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 199812 to scroll through'
  view.vertical-notches-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 199812 to scroll through'
  view.vertical-thumb-through-content-of-100000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 99822 to scroll through'
  view.vertical-thumb-through-content-of-3000000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 2999822 to scroll through'
  view.vertical-thumb-through-content-of-5000-in-small-view:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 4962 to scroll through'
  view.vertical-thumb-through-content-of-60000000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 59999822 to scroll through'
  view.vertical-track-clicks-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 199812 to scroll through'
  view.view-shrinks-to-nothing-horizontally-comes-back:
    clauses: [view.thumb-visible]
    at:
      - 'step 5: view.thumb-visible, v: horizontally, the thumb is 0 long, with 872 to scroll through'
  view.view-shrinks-to-nothing-vertically-comes-back:
    clauses: [view.thumb-visible]
    at:
      - 'step 5: view.thumb-visible, v: vertically, the thumb is 0 long, with 872 to scroll through'
  view.wheel-direction.long:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 999862 to scroll through'
