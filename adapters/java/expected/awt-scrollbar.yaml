scrollproofExpectedFailures: 1
failures:
  finding.awt-scrollbar.event-without-change:
    clauses: [view.change-events]
    reason: 'See findings/awt-scrollbar-event-without-change.yaml.'
  finding.awt-scrollbar.hold-passes-pointer:
    clauses: [view.track-hold-stops]
    reason: 'See findings/awt-scrollbar-hold-passes-pointer.yaml.'
  finding.awt-scrollbar.thumb-lags-drag:
    clauses: [view.drag-follows]
    reason: 'See findings/awt-scrollbar-thumb-lags-drag.yaml.'
  finding.awt-scrollbar.thumb-short-of-end:
    clauses: [view.thumb-end]
    reason: 'See findings/awt-scrollbar-thumb-short-of-end.yaml.'
  view.change-events:
    clauses: [view.change-events]
    reason: 'Every move of a drag sends an event, also when the value is the same.'
  view.drag-follows.overshoot:
    clauses: [view.change-events]
    reason: 'Every move of a drag sends an event, also when the value is the same.'
  view.policy-drag-aside:
    clauses: [view.change-events]
    reason: 'Every move of a drag sends an event, also when the value is the same.'
  view.release-ends-drag:
    clauses: [view.change-events]
    reason: 'Every move of a drag sends an event, also when the value is the same.'
  view.resize-in-drag:
    clauses: [view.change-events]
    reason: 'Every move of a drag sends an event, also when the value is the same.'
  view.thumb-end:
    clauses: [view.thumb-end]
    reason: "The thumb's start and length both round down, which leaves 2 pixels of track."
  view.track-hold-stops:
    clauses: [view.track-hold-stops]
    reason: 'A held track pages past the pointer, to the end.'
  view.track-hold-stops.back:
    clauses: [view.track-hold-stops]
    reason: 'A held track pages past the pointer, to the end.'
  view.track-hold-stops.near:
    clauses: [view.track-hold-stops]
    reason: 'A held track pages past the pointer, to the end.'
