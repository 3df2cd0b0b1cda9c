scrollproofExpectedFailures: 1
failures:
  view.finite.tiny:
    clauses: [view.thumb-in-track]
    reason: It keeps its smallest thumb of 25 in a shorter track.
  view.thumb-in-track.rounding:
    clauses: [view.thumb-in-track]
    reason: It keeps its smallest thumb of 25 in a shorter track.
