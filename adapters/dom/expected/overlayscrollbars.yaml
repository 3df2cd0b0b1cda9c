scrollproofExpectedFailures: 1
failures:
  dom.overlayscrollbars-thumb-outgrows-track:
    clauses: [view.thumb-direction, view.thumb-in-track]
    reason: 'See findings/overlayscrollbars-thumb-outgrows-track.yaml.'
  view.finite.tiny:
    clauses: [view.thumb-in-track]
    reason: 'It keeps its smallest thumb of 33 in a shorter track.'
  view.thumb-in-track.rounding:
    clauses: [view.thumb-in-track]
    reason: 'It keeps its smallest thumb of 33 in a shorter track.'
