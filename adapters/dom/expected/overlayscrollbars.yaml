scrollproofExpectedFailures: 1
failures:
  view.finite.tiny:
    clauses: [view.thumb-in-track]
  view.thumb-in-track.rounding:
    clauses: [view.thumb-in-track]
