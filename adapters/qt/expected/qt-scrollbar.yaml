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
  ]
unsupported:
  - look.view.no-bars
  - view.horizontal-arrow-keys-after-content-has-grown
  - view.horizontal-arrow-keys-after-view-has-grown
  - view.horizontal-arrow-keys-after-view-has-shrunk
  - view.horizontal-arrow-keys-after-view-was-hidden
  - view.horizontal-arrow-keys-after-view-was-moved
  - view.horizontal-arrow-keys-before-after-view-hidden
  - view.horizontal-arrow-keys-before-after-view-resized
  - view.horizontal-arrow-keys-in-new-view
  - view.horizontal-arrow-keys-in-small-view
  - view.horizontal-arrow-keys-in-very-long-content
  - view.horizontal-arrow-keys-in-view-that-short-along-bar
  - view.horizontal-drags-in-small-view
  - view.horizontal-scrolling-by-key-program-key-again
  - view.horizontal-track-clicks-in-small-view
  - view.middle-press-on-horizontal-track-after-released-further-along
  - view.middle-press-on-vertical-track-after-released-further-along
  - view.middle-press-on-vertical-track-after-released-in-place
  - view.middle-press-on-vertical-track-before-released-in-place
  - view.vertical-drags-in-small-view
  - view.vertical-track-clicks-in-small-view
failures:
  qt-scrollbar-left-right-swapped:
    clauses: [view.key-direction]
    at:
      - 'step 3: view.key-direction, v: vertically, ArrowRight changed the offset from 50 to 49'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
  view.horizontal-arrow-keys-beside-other-bar:
    clauses: [view.key-direction, view.keys-work]
    at:
      - 'step 3: view.key-direction, v: vertically, ArrowRight changed the offset from 900 to 899'
      - 'step 7: view.keys-work, v: vertically, ArrowRight left the offset at 0 of 1800'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
  view.horizontal-scrolling-by-arrow-key-arrow-again:
    clauses: [view.key-direction]
    at:
      - 'step 4: view.key-direction, v: horizontally, ArrowRight changed the offset from 201 to 200'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
  view.horizontal-scrolling-by-drag-key-drag-again:
    clauses: [view.key-direction]
    at:
      - 'step 4: view.key-direction, v: horizontally, ArrowRight changed the offset from 388 to 387'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
  view.horizontal-scrolling-by-key-arrow-key-again:
    clauses: [view.key-direction]
    at:
      - 'step 6: view.key-direction, v: horizontally, ArrowRight changed the offset from 202 to 201'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
  view.horizontal-scrolling-by-key-drag-key-again:
    clauses: [view.key-direction]
    at:
      - 'step 6: view.key-direction, v: horizontally, ArrowRight changed the offset from 577 to 576'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
  view.horizontal-scrolling-by-key-track-click-key-again:
    clauses: [view.key-direction]
    at:
      - 'step 6: view.key-direction, v: horizontally, ArrowRight changed the offset from 680 to 679'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
  view.horizontal-scrolling-by-track-click-key-track-click-again:
    clauses: [view.key-direction]
    at:
      - 'step 4: view.key-direction, v: horizontally, ArrowRight changed the offset from 440 to 439'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
  view.key-direction.sideways:
    clauses: [view.key-direction]
    at:
      - 'step 3: view.key-direction, v: vertically, ArrowRight changed the offset from 300 to 299'
    reason: A focused QScrollBar steps back on Right and on toward the end on Left.
