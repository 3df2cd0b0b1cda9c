scrollproofExpectedFailures: 1
failures:
  view.change-events:
    clauses: [view.change-events]
    reason: Every move of a drag sends an event, also when the value is the same.
  view.drag-follows.overshoot:
    clauses: [view.change-events]
    reason: Every move of a drag sends an event, also when the value is the same.
  view.policy-drag-aside:
    clauses: [view.change-events]
    reason: Every move of a drag sends an event, also when the value is the same.
  view.release-ends-drag:
    clauses: [view.change-events]
    reason: Every move of a drag sends an event, also when the value is the same.
  view.resize-in-drag:
    clauses: [view.change-events]
    reason: Every move of a drag sends an event, also when the value is the same.
  view.thumb-end:
    clauses: [view.thumb-end]
    reason: The thumb's start and length both round down, which leaves 2 pixels of track.
  view.track-hold-stops:
    clauses: [view.track-hold-stops]
    reason: A held track pages past the pointer, to the end.
  view.track-hold-stops.back:
    clauses: [view.track-hold-stops]
    reason: A held track pages past the pointer, to the end.
