scrollproofExpectedFailures: 1
failures:
  view.finite.tiny:
    clauses: [view.finite, view.thumb-visible]
  view.range.huge:
    clauses: [view.thumb-visible]
  view.range.long:
    clauses: [view.thumb-visible]
  view.thumb-end.many:
    clauses: [view.thumb-visible]
  view.thumb-in-track.rounding:
    clauses: [view.thumb-visible]
  view.thumb-position.huge:
    clauses: [view.thumb-visible]
  view.thumb-position.late:
    clauses: [view.thumb-visible]
  view.thumb-visible:
    clauses: [view.thumb-visible]
  view.wheel-direction.long:
    clauses: [view.thumb-visible]
