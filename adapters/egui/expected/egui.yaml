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
    nesting,
    reflow,
    fractional-sizes,
    bar-policy,
    moving,
    hiding,
    reveal,
    reveal-aligned,
    touch,
    fling,
    scroll-by,
    disabling,
  ]
unsupported:
  - dom.simplebar-page-skips-content
  - finding.lanterna.limit-overflows
  - look.view
  - look.view.no-bars
  - view.both-bars-come-one-after-other
  - view.clicks-at-side-of-thumb-just-beside-it
  - view.horizontal-arrows-after-content-has-grown
  - view.horizontal-arrows-after-view-has-grown
  - view.horizontal-arrows-after-view-has-shrunk
  - view.horizontal-arrows-at-fractional-size
  - view.horizontal-arrows-before-after-view-hidden
  - view.horizontal-arrows-before-after-view-resized
  - view.horizontal-arrows-beside-other-bar
  - view.horizontal-arrows-in-new-view
  - view.horizontal-bar-under-policy-always
  - view.horizontal-bar-under-policy-always-beside-other
  - view.horizontal-bar-under-policy-never
  - view.horizontal-bar-under-policy-never-beside-other
  - view.horizontal-scrolling-by-arrow-drag-arrow-again
  - view.horizontal-scrolling-by-arrow-notch-arrow-again
  - view.horizontal-scrolling-by-arrow-program-arrow-again
  - view.horizontal-scrolling-by-arrow-track-click-arrow-again
  - view.horizontal-scrolling-by-track-click-arrow-track-click-again
  - view.horizontal-scrolling-by-track-click-drag-track-click-again
  - view.horizontal-thumb-goes-as-far-in-ten-strokes-as-in-one-in-content-of-330
  - view.horizontal-thumb-through-content-of-60000000
  - view.horizontal-track-clicks-before-after-view-hidden
  - view.horizontal-track-clicks-before-after-view-resized
  - view.left-press-on-horizontal-track-after-released-further-along
  - view.left-press-on-vertical-track-after-released-further-along
  - view.middle-press-on-horizontal-track-after-released-further-along
  - view.middle-press-on-vertical-track-after-released-further-along
  - view.nested-horizontal-views-inner-one-lies-under-outer-bar
  - view.nested-horizontal-views-wheel-turns-on-outer-bar-over-inner-one
  - view.nested-vertical-views-inner-one-lies-under-outer-bar
  - view.nested-vertical-views-wheel-turns-on-outer-bar-over-inner-one
  - view.presses-on-very-edges-of-viewport
  - view.range.huge
  - view.right-press-on-horizontal-track-after-released-further-along
  - view.right-press-on-vertical-track-after-released-further-along
  - view.thumb-position.huge
  - view.vertical-arrows-after-content-has-grown
  - view.vertical-arrows-after-view-has-grown
  - view.vertical-arrows-after-view-has-shrunk
  - view.vertical-arrows-at-fractional-size
  - view.vertical-arrows-before-after-view-hidden
  - view.vertical-arrows-before-after-view-resized
  - view.vertical-arrows-beside-other-bar
  - view.vertical-arrows-in-new-view
  - view.vertical-bar-under-policy-always
  - view.vertical-bar-under-policy-always-beside-other
  - view.vertical-bar-under-policy-never
  - view.vertical-bar-under-policy-never-beside-other
  - view.vertical-scrolling-by-arrow-drag-arrow-again
  - view.vertical-scrolling-by-arrow-notch-arrow-again
  - view.vertical-scrolling-by-arrow-program-arrow-again
  - view.vertical-scrolling-by-arrow-track-click-arrow-again
  - view.vertical-scrolling-by-track-click-arrow-track-click-again
  - view.vertical-scrolling-by-track-click-drag-track-click-again
  - view.vertical-thumb-through-content-of-60000000
  - view.vertical-track-clicks-before-after-view-hidden
  - view.vertical-track-clicks-before-after-view-resized
  - view.view-shrinks-while-horizontal-track-after-held
  - view.view-shrinks-while-vertical-track-after-held
failures:
  egui-first-pan-is-lost:
    clauses: [view.pan-follows]
    at:
      - 'step 4: view.pan-follows, v: vertically, a finger that has gone 60 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.horizontal-fling-each-way:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: horizontally, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.horizontal-fling-into-each-end:
    clauses: [view.pan-follows]
    at:
      - 'step 6: view.pan-follows, v: horizontally, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.horizontal-fling-that-finger-catches:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: horizontally, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.horizontal-fling-then-tap:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: horizontally, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.horizontal-pan-each-way:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: horizontally, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.horizontal-pan-of-many-small-strokes:
    clauses: [view.pan-follows]
    at:
      - 'step 9: view.pan-follows, v: horizontally, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.horizontal-pan-that-leaves-view:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: horizontally, a finger that has gone 60 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.horizontal-pan-that-turns-round:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: horizontally, a finger that has gone 40 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.pan-on-inner-view-with-nothing-to-scroll:
    clauses: [view.nested-touch]
    at:
      - 'step 8: view.nested-touch, v: vertically, a pan of 60 on the view inside it scrolled that by 0, and this one by 0'
    reason: The first pan on a touch screen is lost.
  view.pan-on-inner-view-with-room:
    clauses: [view.nested-touch]
    at:
      - 'step 8: view.nested-touch, v: vertically, a pan of 60 on the view inside it scrolled that by 0, and this one by 0'
    reason: The first pan on a touch screen is lost.
  view.pan-takes-inner-view-to-its-end:
    clauses: [view.nested-touch]
    at:
      - 'step 8: view.nested-touch, v: vertically, a pan of 60 on the view inside it scrolled that by 0, and this one by 0'
    reason: The first pan on a touch screen is lost.
  view.quick-pan:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: vertically, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.vertical-fling-each-way:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: vertically, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.vertical-fling-into-each-end:
    clauses: [view.pan-follows]
    at:
      - 'step 6: view.pan-follows, v: vertically, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.vertical-fling-that-finger-catches:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: vertically, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.vertical-fling-then-tap:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: vertically, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.vertical-pan-each-way:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: vertically, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.vertical-pan-of-many-small-strokes:
    clauses: [view.pan-follows]
    at:
      - 'step 9: view.pan-follows, v: vertically, a finger that has gone 30 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.vertical-pan-that-leaves-view:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: vertically, a finger that has gone 60 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
  view.vertical-pan-that-turns-round:
    clauses: [view.pan-follows]
    at:
      - 'step 5: view.pan-follows, v: vertically, a finger that has gone 40 has scrolled the content by 0'
    reason: The first pan on a touch screen is lost.
