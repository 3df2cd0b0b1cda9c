scrollproofExpectedFailures: 1
failures:
  view.finite.tiny:
    clauses: [view.finite]
    reason: A pane smaller than its border reports a viewport of negative size.
  view.hover:
    clauses: [view.hover]
    reason: Two notches scroll only 6 pixels, so the pointer is rightly still over the first row.
  view.idle-inner-wheel:
    clauses: [view.idle-inner-wheel]
    reason: An inner pane keeps the wheel even when it has nothing to scroll.
  view.track-hold-stops:
    clauses: [view.track-hold-stops]
    reason: A held track pages past the pointer, to the end.
  view.track-hold-stops.back:
    clauses: [view.track-hold-stops]
    reason: A held track pages past the pointer, to the end.
