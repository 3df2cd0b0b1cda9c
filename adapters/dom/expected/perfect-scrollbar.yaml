scrollproofExpectedFailures: 1
failures:
  view.finite.tiny:
    clauses: [view.thumb-visible]
  view.no-phantom-bar.fractional:
    clauses: [view.no-phantom-bar]
  view.range.long:
    clauses: [view.thumb-visible]
  view.thumb-visible:
    clauses: [view.thumb-visible]
  view.wheel-direction.long:
    clauses: [view.thumb-visible]
