scrollproofExpectedFailures: 1
failures:
  lanterna.scrollbar.position-limits:
    clauses: [lanterna.scrollbar.position-limits]
    reason: The position is limited only when the bar is drawn, and a negative one is kept.
  lanterna.scrollbar.position-limits.negative:
    clauses: [lanterna.scrollbar.position-limits]
    reason: The position is limited only when the bar is drawn, and a negative one is kept.
  view.offset-in-range:
    clauses: [view.offset-in-range]
    reason: A negative position is kept.
  view.offset-in-range.horizontal:
    clauses: [view.offset-in-range]
    reason: A negative position is kept.
  view.offset-in-range.limits:
    clauses: [view.offset-in-range]
    reason: A negative position is kept.
