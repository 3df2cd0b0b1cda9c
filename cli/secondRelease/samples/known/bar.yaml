scrollproofExpectedFailures: 2
edition: 2
supports: [view, vertical, clamping, proportional, pointer, wheel, wheel-fractions]
failures:
  view.left-press-on-vertical-track-after-released-further-along:
    clauses: [view.page-length, view.thumb-position]
    at:
      - 'step 2: view.thumb-position, v: vertically, at the offset 900 of 1800 the thumb starts at 81, not near 90'
      - 'step 6: view.page-length, v: vertically, a press on the track, released at once elsewhere, scrolled 400 in a viewport of 200'
  view.resize-in-drag:
    clauses: [view.release-ends-drag, view.resize-in-drag, view.thumb-end, view.thumb-position]
    at:
      - 'step 5: view.thumb-position, v: vertically, at the offset 267 of 400 the thumb starts at 80.1, not near 89'
      - 'step 8: view.thumb-end, v: vertically, at the largest offset, 4.62 of track is left after the thumb'
      - 'step 10: view.release-ends-drag, v: vertically, a move with no button held changed the offset from 0 to 60'
      - 'step 10: view.resize-in-drag, v: vertically, after a drag of 15 from 41.54 the thumb is at 41.54, not near 46.15'
  view.vertical-scrolling-by-track-click-drag-track-click-again:
    clauses: [view.drag-follows, view.page-length, view.release-ends-drag, view.thumb-end, view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 600 of 1800 the thumb starts at 54, not near 60'
      - 'step 3: view.page-length, v: vertically, a click on the track scrolled 400 in a viewport of 200, so 200 is never seen'
      - 'step 4: view.drag-follows, v: vertically, after a drag of 20 from 54 the thumb is at 80.1, not near 74'
      - 'step 5: view.release-ends-drag, v: vertically, a move with no button held changed the offset from 890 to 950'
      - 'step 6: view.thumb-end, v: vertically, at the largest offset, 18 of track is left after the thumb'
  view.vertical-thumb-waits-at-start-for-pointer-to-come-back:
    clauses: [view.drag-follows, view.drag-reaches-ends, view.thumb-position]
    at:
      - 'step 2: view.thumb-position, v: vertically, at the offset 300 of 610 the thumb starts at 66.67, not near 74.07'
      - 'step 5: view.drag-follows, v: vertically, after a drag of -30 from 66.67 the thumb is at 47.77, not near 36.67'
      - 'step 7: view.drag-reaches-ends, v: vertically, a drag past the start of the track gave the offset 12.45, not 0'
  view.vertical-turns-of-notch-half:
    clauses: [view.thumb-position, view.wheel-fractions]
    at:
      - 'step 2: view.thumb-position, v: vertically, at the offset 900 of 1800 the thumb starts at 81, not near 90'
      - 'step 7: view.wheel-fractions, v: vertically, 2 turns that add up to 3 scrolled 60, where one notch scrolls 30'
  view.wheel-outside:
    clauses: [view.wheel-outside]
    at:
      - 'step 4: view.wheel-outside, v: vertically, a turn of the wheel outside the view changed the offset from 0 to 30'
