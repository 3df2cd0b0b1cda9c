scrollproofExpectedFailures: 1
failures:
  lanterna.scrollbar.position-limits:
    clauses: [lanterna.scrollbar.position-limits]
  lanterna.scrollbar.position-limits.negative:
    clauses: [lanterna.scrollbar.position-limits]
  view.offset-in-range:
    clauses: [view.offset-in-range]
  view.offset-in-range.horizontal:
    clauses: [view.offset-in-range]
  view.offset-in-range.limits:
    clauses: [view.offset-in-range]
