scrollproofExpectedFailures: 2
edition: 3
failures:
  dom.overlayscrollbars-shift-wheel-on-bar:
    clauses: [view.wheel-direction]
    at:
      - 'step 3: view.wheel-direction, v: horizontally, a turn of 1 over the horizontal bar left the offset at 0 of 400'
    reason: It passes a turn over a bar on without its Shift key.
