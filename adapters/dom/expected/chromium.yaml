scrollproofExpectedFailures: 1
failures:
  view.change-events:
    clauses: [view.change-events]
    reason: A sideways move of a held thumb really changes the offset, by one pixel, so listeners are told.
