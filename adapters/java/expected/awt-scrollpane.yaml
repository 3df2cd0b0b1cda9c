scrollproofExpectedFailures: 1
failures:
  finding.awt-scrollpane.hidden-bar-scrolls:
    clauses: [view.content-follows]
    reason: 'See findings/awt-scrollpane-hidden-bar-scrolls.yaml.'
  finding.awt-scrollpane.hold-passes-pointer:
    clauses: [view.track-hold-stops]
    reason: 'See findings/awt-scrollpane-hold-passes-pointer.yaml.'
  finding.awt-scrollpane.idle-inner-takes-wheel:
    clauses: [view.idle-inner-wheel]
    reason: 'See findings/awt-scrollpane-idle-inner-takes-wheel.yaml.'
  finding.awt-scrollpane.negative-viewport:
    clauses: [view.finite]
    reason: 'See findings/awt-scrollpane-negative-viewport.yaml.'
  finding.awt-scrollpane.press-without-viewport:
    clauses: [view.clipped-press, view.finite, view.hover]
    reason: 'See findings/awt-scrollpane-press-without-viewport.yaml.'
  finding.awt-scrollpane.thumb-apart-from-offset:
    clauses: [view.content-follows, view.thumb-position]
    reason: 'See findings/awt-scrollpane-thumb-apart-from-offset.yaml.'
  finding.awt-scrollpane.thumb-lags-drag:
    clauses: [view.drag-follows]
    reason: 'See findings/awt-scrollpane-thumb-lags-drag.yaml.'
  view.finite.tiny:
    clauses: [view.finite]
    reason: 'A pane smaller than its border reports a viewport of negative size.'
  view.idle-inner-wheel:
    clauses: [view.idle-inner-wheel]
    reason: 'An inner pane keeps the wheel even when it has nothing to scroll.'
  view.track-hold-stops:
    clauses: [view.track-hold-stops]
    reason: 'A held track pages past the pointer, to the end.'
  view.track-hold-stops.back:
    clauses: [view.track-hold-stops]
    reason: 'A held track pages past the pointer, to the end.'
  view.track-hold-stops.near:
    clauses: [view.track-hold-stops]
    reason: 'A held track pages past the pointer, to the end.'
