scrollproofExpectedFailures: 1
failures:
  look.view:
    clauses: [golden]
    reason: The suite has no golden for this subject, whose pictures depend on the version of the browser.
  view.finite.tiny:
    clauses: [view.thumb-in-track]
    reason: 'It keeps its smallest thumb of 25 in a shorter track.'
  view.thumb-in-track.rounding:
    clauses: [view.thumb-in-track]
    reason: 'It keeps its smallest thumb of 25 in a shorter track.'
