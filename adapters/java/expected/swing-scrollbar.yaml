scrollproofExpectedFailures: 1
failures:
  view.policy-growth-in-drag:
    clauses: [view.thumb-keeps-length, view.thumb-position, view.thumb-proportional]
  view.resize-in-drag:
    clauses: [view.thumb-direction, view.thumb-end, view.thumb-keeps-length, view.thumb-proportional]
