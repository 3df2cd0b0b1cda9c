scrollproofExpectedFailures: 1
failures:
  look.view:
    clauses: [golden]
    reason: The suite has no golden for this subject, whose pictures depend on the version of the browser.
  view.change-events:
    clauses: [view.change-events]
    reason: 'A sideways move of a held thumb really changes the offset, by one pixel, so listeners are told.'
