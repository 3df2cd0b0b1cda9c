scrollproofExpectedFailures: 1
failures:
  finding.swing-scrollbar.stale-thumb-in-drag:
    clauses: [view.thumb-end, view.thumb-proportional]
    reason: 'See findings/swing-scrollbar-stale-thumb-in-drag.yaml.'
  view.policy-growth-in-drag:
    clauses: [view.thumb-keeps-length, view.thumb-position, view.thumb-proportional]
    reason: 'A bar is not laid out during a drag, so its thumb shows the old content.'
  view.resize-in-drag:
    clauses: [view.thumb-direction, view.thumb-end, view.thumb-keeps-length, view.thumb-proportional]
    reason: 'A bar is not laid out during a drag, so its thumb shows the old content.'
