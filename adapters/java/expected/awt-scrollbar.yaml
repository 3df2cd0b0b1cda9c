scrollproofExpectedFailures: 2
edition: 3
supports: [view, vertical, horizontal, clamping, proportional, pointer, hold, changes, moving, hiding, keys]
unsupported:
  - look.view.no-bars
  - view.horizontal-arrow-keys-after-content-has-grown
  - view.horizontal-arrow-keys-after-view-has-grown
  - view.horizontal-arrow-keys-after-view-has-shrunk
  - view.horizontal-arrow-keys-after-view-was-hidden
  - view.horizontal-arrow-keys-after-view-was-moved
  - view.horizontal-arrow-keys-before-after-view-hidden
  - view.horizontal-arrow-keys-before-after-view-resized
  - view.horizontal-arrow-keys-in-new-view
  - view.horizontal-arrow-keys-in-small-view
  - view.horizontal-arrow-keys-in-very-long-content
  - view.horizontal-arrow-keys-in-view-that-short-along-bar
  - view.horizontal-scrolling-by-key-arrow-key-again
  - view.horizontal-scrolling-by-key-drag-key-again
  - view.horizontal-scrolling-by-key-program-key-again
  - view.horizontal-scrolling-by-key-track-click-key-again
failures:
  finding.awt-scrollbar.hold-passes-pointer:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 8 past the pointer'
    reason: A held track pages past the pointer, to the end.
  finding.awt-scrollbar.thumb-lags-drag:
    clauses: [view.drag-follows]
    at:
      - 'step 3: view.drag-follows, v: vertically, after a drag of 150 from 0 the thumb is at 146, not near 150'
    reason: A drag is measured as if the thumb had no smallest size.
  finding.awt-scrollpane.hold-passes-pointer:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 8 past the pointer'
    reason: A held track pages past the pointer, to the end.
  finding.awt-scrollpane.thumb-lags-drag:
    clauses: [view.drag-follows]
    at:
      - 'step 3: view.drag-follows, v: vertically, after a drag of 150 from 0 the thumb is at 146, not near 150'
    reason: A drag is measured as if the thumb had no smallest size.
  qt-scrollarea-hold-turns-back:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 16 past the pointer'
    reason: A held track pages past the pointer, to the end.
  qt-scrollbar-hold-turns-back:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 15 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.horizontal-drags-in-very-long-content:
    clauses: [view.drag-follows]
    at:
      - 'step 5: view.drag-follows, v: horizontally, after a drag of 20 from 91 the thumb is at 108, not near 111'
    reason: A drag is measured as if the thumb had no smallest size.
  view.horizontal-track-after-held-until-thumb-has-come:
    clauses: [view.track-hold-stops]
    at:
      - 'step 6: view.track-hold-stops, v: horizontally, holding the track took the thumb 14 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.horizontal-track-before-held-until-thumb-has-come:
    clauses: [view.track-hold-stops]
    at:
      - 'step 6: view.track-hold-stops, v: horizontally, holding the track took the thumb 11 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.policy-hold-end:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 14 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.track-hold-stops:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 8 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.track-hold-stops.back:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 8 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.track-hold-stops.near:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 38 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.vertical-drags-in-very-long-content:
    clauses: [view.drag-follows]
    at:
      - 'step 5: view.drag-follows, v: vertically, after a drag of 20 from 73 the thumb is at 90, not near 93'
    reason: A drag is measured as if the thumb had no smallest size.
  view.vertical-track-after-held-until-thumb-has-come:
    clauses: [view.track-hold-stops]
    at:
      - 'step 6: view.track-hold-stops, v: vertically, holding the track took the thumb 13 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.vertical-track-before-held-until-thumb-has-come:
    clauses: [view.track-hold-stops]
    at:
      - 'step 6: view.track-hold-stops, v: vertically, holding the track took the thumb 12 past the pointer'
    reason: A held track pages past the pointer, to the end.
