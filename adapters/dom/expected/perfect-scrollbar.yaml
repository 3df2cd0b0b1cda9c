scrollproofExpectedFailures: 1
failures:
  dom.perfect-scrollbar-phantom-bar:
    clauses: [view.no-phantom-bar]
    reason: 'See findings/perfect-scrollbar-phantom-bar.yaml.'
  dom.perfect-scrollbar-thumb-stops-short:
    clauses: [view.thumb-end]
    reason: 'See findings/perfect-scrollbar-thumb-stops-short.yaml.'
  dom.perfect-scrollbar-thumb-vanishes:
    clauses: [view.thumb-visible]
    reason: 'See findings/perfect-scrollbar-thumb-vanishes.yaml.'
  dom.perfect-scrollbar-wheel-scrolls-twice:
    clauses: [view.nested-wheel]
    reason: 'See findings/perfect-scrollbar-wheel-scrolls-twice.yaml.'
  view.finite.tiny:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
  view.no-phantom-bar.fractional:
    clauses: [view.no-phantom-bar]
    reason: "It compares the view's height, rounded down, with the content's, rounded to the nearest."
  view.range.long:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
  view.thumb-end.many:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
  view.thumb-position.late:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
  view.thumb-visible:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
  view.wheel-direction.long:
    clauses: [view.thumb-visible]
    reason: "By default it has no smallest thumb, so the thumb's length is rounded down to 0."
