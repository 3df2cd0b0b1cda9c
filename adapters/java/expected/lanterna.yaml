scrollproofExpectedFailures: 1
failures:
  finding.lanterna.limit-overflows:
    clauses: [view.resize-clamps]
    reason: 'See findings/lanterna-limit-overflows.yaml.'
  finding.lanterna.negative-position:
    clauses: [view.offset-in-range]
    reason: 'See findings/lanterna-negative-position.yaml.'
  lanterna.scrollbar.position-limits:
    clauses: [lanterna.scrollbar.position-limits]
    reason: 'The position is limited only when the bar is drawn, and a negative one is kept.'
  lanterna.scrollbar.position-limits.negative:
    clauses: [lanterna.scrollbar.position-limits]
    reason: 'The position is limited only when the bar is drawn, and a negative one is kept.'
  view.offset-in-range:
    clauses: [view.offset-in-range]
    reason: 'A negative position is kept.'
  view.offset-in-range.horizontal:
    clauses: [view.offset-in-range]
    reason: 'A negative position is kept.'
  view.offset-in-range.limits:
    clauses: [view.offset-in-range]
    reason: 'A negative position is kept.'
