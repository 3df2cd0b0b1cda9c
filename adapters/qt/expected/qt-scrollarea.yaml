scrollproofExpectedFailures: 1
failures:
  qt-scrollarea-hold-turns-back:
    clauses: [view.track-hold-stops]
    reason: 'The last repeat centres the thumb on the pointer, even if that is back the way it came.'
  qt-scrollarea-negative-track:
    clauses: [view.finite]
    reason: 'The style gives a bar shorter than its two arrows a groove and a slider of negative length.'
  qt-scrollarea-stale-hover:
    clauses: [view.hover]
    reason: 'Qt does not update the hovered widget when the wheel moves the content under a still pointer.'
  qt-scrollarea-stuck-hover:
    clauses: [view.hover]
    reason: 'After a scroll and a click under a still pointer, the row that was hovered gets no leave event.'
  qt-scrollarea-thumb-short-of-end:
    clauses: [view.thumb-end]
    reason: 'For some long ranges the style puts the thumb one pixel short of the end.'
  view.finite.tiny:
    clauses: [view.finite]
    reason: 'The style gives a bar shorter than its two arrows a groove and a slider of negative length.'
  view.hover:
    clauses: [view.hover]
    reason: 'Qt does not update the hovered widget when the wheel moves the content under a still pointer.'
  view.hover.after-click:
    clauses: [view.hover]
    reason: 'Qt does not update the hovered widget when the wheel moves the content under a still pointer.'
  view.offset-in-range.wheel:
    clauses: [view.hover]
    reason: 'Qt does not update the hovered widget when the wheel moves the content under a still pointer.'
  view.policy-shift-wheel:
    clauses: [view.hover]
    reason: 'Qt does not update the hovered widget when the wheel moves the content under a still pointer.'
  view.thumb-in-track.rounding:
    clauses: [view.finite]
    reason: 'The style gives a bar shorter than its two arrows a groove and a slider of negative length.'
  view.track-hold-stops.near:
    clauses: [view.track-hold-stops]
    reason: 'The last repeat centres the thumb on the pointer, even if that is back the way it came.'
  view.wheel-direction:
    clauses: [view.hover]
    reason: 'Qt does not update the hovered widget when the wheel moves the content under a still pointer.'
  view.wheel-direction.long:
    clauses: [view.hover]
    reason: 'Qt does not update the hovered widget when the wheel moves the content under a still pointer.'
  view.wheel-fractions:
    clauses: [view.hover]
    reason: 'Qt does not update the hovered widget when the wheel moves the content under a still pointer.'
