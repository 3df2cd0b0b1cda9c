scrollproofExpectedFailures: 1
failures:
  qt-scrollbar-hold-turns-back:
    clauses: [view.track-hold-stops]
    reason: 'The last repeat centres the thumb on the pointer, even if that is back the way it came.'
  qt-scrollbar-left-right-swapped:
    clauses: [view.key-direction]
    reason: 'A focused QScrollBar steps back on Right and on toward the end on Left.'
  qt-scrollbar-negative-track:
    clauses: [view.finite]
    reason: 'The style gives a bar shorter than its two arrows a groove and a slider of negative length.'
  qt-scrollbar-thumb-short-of-end:
    clauses: [view.thumb-end]
    reason: 'For some long ranges the style puts the thumb one pixel short of the end.'
  view.finite.tiny:
    clauses: [view.finite]
    reason: 'The style gives a bar shorter than its two arrows a groove and a slider of negative length.'
  view.key-direction.sideways:
    clauses: [view.key-direction]
    reason: 'A focused QScrollBar steps back on Right and on toward the end on Left.'
  view.thumb-in-track.rounding:
    clauses: [view.finite]
    reason: 'The style gives a bar shorter than its two arrows a groove and a slider of negative length.'
  view.track-hold-stops.near:
    clauses: [view.track-hold-stops]
    reason: 'The last repeat centres the thumb on the pointer, even if that is back the way it came.'
