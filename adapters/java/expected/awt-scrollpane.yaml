scrollproofExpectedFailures: 1
failures:
  view.finite.tiny:
    clauses: [view.finite]
  view.hover:
    clauses: [view.hover]
  view.idle-inner-wheel:
    clauses: [view.idle-inner-wheel]
  view.track-hold-stops:
    clauses: [view.track-hold-stops]
  view.track-hold-stops.back:
    clauses: [view.track-hold-stops]
