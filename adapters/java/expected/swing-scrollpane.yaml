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
  view.policy-growth-in-drag:
    clauses: [view.thumb-keeps-length, view.thumb-position, view.thumb-proportional]
    reason: A bar is not laid out during a drag, so its thumb shows the old content.
  view.resize-in-drag:
    clauses: [view.thumb-direction, view.thumb-end, view.thumb-keeps-length, view.thumb-proportional]
    reason: The thumb's start and length both round down, which leaves 2 pixels of track.
