scrollproofExpectedFailures: 1
failures:
  dom.simplebar-drag-sticks:
    clauses: [view.release-ends-drag]
    reason: 'See findings/simplebar-drag-sticks.yaml.'
  dom.simplebar-thumb-outgrows-track:
    clauses: [view.thumb-direction, view.thumb-in-track]
    reason: 'See findings/simplebar-thumb-outgrows-track.yaml.'
  view.finite.tiny:
    clauses: [view.thumb-in-track]
    reason: 'It keeps its smallest thumb of 25 in a shorter track.'
  view.release-ends-drag.corner:
    clauses: [view.release-ends-drag]
    reason: 'See findings/simplebar-drag-sticks.yaml.'
  view.thumb-in-track.rounding:
    clauses: [view.thumb-in-track]
    reason: 'It keeps its smallest thumb of 25 in a shorter track.'
