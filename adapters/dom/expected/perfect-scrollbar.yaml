scrollproofExpectedFailures: 1
failures:
  view.finite.tiny:
    clauses: [view.thumb-visible]
    reason: By default it has no smallest thumb, so the thumb's length is rounded down to 0.
  view.no-phantom-bar.fractional:
    clauses: [view.no-phantom-bar]
    reason: It compares the view's height, rounded down, with the content's, rounded to the nearest.
  view.range.long:
    clauses: [view.thumb-visible]
    reason: By default it has no smallest thumb, so the thumb's length is rounded down to 0.
  view.thumb-visible:
    clauses: [view.thumb-visible]
    reason: By default it has no smallest thumb, so the thumb's length is rounded down to 0.
  view.wheel-direction.long:
    clauses: [view.thumb-visible]
    reason: By default it has no smallest thumb, so the thumb's length is rounded down to 0.
