scrollproofExpectedFailures: 1
failures:
  view.change-events:
    clauses: [view.change-events]
  view.drag-follows.overshoot:
    clauses: [view.change-events]
  view.policy-drag-aside:
    clauses: [view.change-events]
  view.release-ends-drag:
    clauses: [view.change-events]
  view.resize-in-drag:
    clauses: [view.change-events]
  view.thumb-end:
    clauses: [view.thumb-end]
  view.track-hold-stops:
    clauses: [view.track-hold-stops]
  view.track-hold-stops.back:
    clauses: [view.track-hold-stops]
