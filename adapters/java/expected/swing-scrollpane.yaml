scrollproofExpectedFailures: 1
failures:
  finding.swing-scrollpane.idle-inner-takes-wheel:
    clauses: [view.idle-inner-wheel]
    reason: 'See findings/swing-scrollpane-idle-inner-takes-wheel.yaml.'
  finding.swing-scrollpane.negative-viewport:
    clauses: [view.finite]
    reason: 'See findings/swing-scrollpane-negative-viewport.yaml.'
  finding.swing-scrollpane.stale-hover:
    clauses: [view.hover]
    reason: 'See findings/swing-scrollpane-stale-hover.yaml.'
  finding.swing-scrollpane.stale-thumb-in-drag:
    clauses: [view.thumb-end, view.thumb-proportional]
    reason: 'See findings/swing-scrollpane-stale-thumb-in-drag.yaml.'
  view.finite.tiny:
    clauses: [view.finite]
    reason: 'A pane smaller than its border reports a viewport of negative size.'
  view.hover:
    clauses: [view.hover]
    reason: 'See findings/swing-scrollpane-stale-hover.yaml.'
  view.idle-inner-wheel:
    clauses: [view.idle-inner-wheel]
    reason: 'An inner pane keeps the wheel even when it has nothing to scroll.'
  view.policy-growth-in-drag:
    clauses: [view.thumb-keeps-length, view.thumb-position, view.thumb-proportional]
    reason: 'A bar is not laid out during a drag, so its thumb shows the old content.'
  view.resize-in-drag:
    clauses: [view.thumb-direction, view.thumb-end, view.thumb-keeps-length, view.thumb-proportional]
    reason: 'A bar is not laid out during a drag, so its thumb shows the old content.'
