scrollproofExpectedFailures: 1
failures:
  look.view:
    clauses: [golden]
    reason: The suite has no golden for this subject, whose pictures depend on the version of the browser.
  view.finite.tiny:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
  view.no-phantom-bar.fractional:
    clauses: [view.no-phantom-bar]
    reason: "It compares the view's height, rounded down, with the content's, rounded to the nearest."
  view.range.long:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
  view.thumb-visible:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
  view.wheel-direction.long:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
