scrollproofExpectedFailures: 2
edition: 2
failures:
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-area-shrinks:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-arrows-are-clicked:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-both-ends-are-reached:
    clauses: [view.thumb-end]
    at:
      - 'step 3: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-content-comes-to-fit:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-content-grows:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-content-shrinks:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 128 of 1280 the thumb starts at 22.59, not near 25.6'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-content-shrinks-at-end:
    clauses: [view.thumb-end]
    at:
      - 'step 3: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-drag-ends-outside:
    clauses: [view.thumb-position]
    at:
      - 'step 7: view.thumb-position, v: vertically, at the offset 198 of 1280 the thumb starts at 34.95, not near 39.6'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-drag-leaves-bar-inward:
    clauses: [view.thumb-position]
    at:
      - 'step 7: view.thumb-position, v: vertically, at the offset 198 of 1280 the thumb starts at 34.95, not near 39.6'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-keys-scroll:
    clauses: [view.thumb-end, view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
      - 'step 8: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-middle-button-clicks-thumb:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-right-button-clicks-thumb:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-thumb-dragged:
    clauses: [view.thumb-position]
    at:
      - 'step 7: view.thumb-position, v: vertically, at the offset 312 of 1280 the thumb starts at 55.08, not near 62.4'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-thumb-dragged-after-content-has-grown:
    clauses: [view.thumb-position]
    at:
      - 'step 4: view.thumb-position, v: vertically, at the offset 170 of 1280 the thumb starts at 30.02, not near 34'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-thumb-dragged-from-middle:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-thumb-dragged-past-ends:
    clauses: [view.drag-follows, view.thumb-end, view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
      - 'step 6: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
      - 'step 6: view.drag-follows, v: vertically, after a drag of 202 from 113 the thumb is at 226, not near 256'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-thumb-follows:
    clauses: [view.thumb-end, view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 320 of 1280 the thumb starts at 56.5, not near 64'
      - 'step 7: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-time-passes:
    clauses: [view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-touchpad-scrolls:
    clauses: [view.thumb-position]
    at:
      - 'step 6: view.thumb-position, v: vertically, at the offset 120 of 1280 the thumb starts at 21.19, not near 24'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-track-clicked:
    clauses: [view.thumb-end, view.thumb-position]
    at:
      - 'step 5: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
      - 'step 7: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-wheel-goes-on-turning-at-end:
    clauses: [view.thumb-end]
    at:
      - 'step 3: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-wheel-turns:
    clauses: [view.thumb-position]
    at:
      - 'step 5: view.thumb-position, v: vertically, at the offset 120 of 1280 the thumb starts at 21.19, not near 24'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-wheel-turns-over-bar:
    clauses: [view.thumb-position, view.wheel-direction]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
      - 'step 5: view.wheel-direction, v: vertically, a turn of 1 over the vertical bar left the offset at 640 of 1280'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-wheel-turns-past-ends:
    clauses: [view.thumb-end, view.thumb-position]
    at:
      - 'step 3: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
      - 'step 6: view.thumb-position, v: vertically, at the offset 1160 of 1280 the thumb starts at 204.81, not near 232'
  bar-html-89aeb259.v-viewport-a1193ce4.vertical-window-shrinks-grows:
    clauses: [view.thumb-end, view.thumb-position]
    at:
      - 'step 3: view.thumb-position, v: vertically, at the offset 640 of 1280 the thumb starts at 113, not near 128'
      - 'step 5: view.thumb-end, v: vertically, at the largest offset, 30 of track is left after the thumb'
