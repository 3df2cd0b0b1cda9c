scrollproofExpectedFailures: 2
edition: 3
supports:
  [
    view,
    vertical,
    horizontal,
    clamping,
    proportional,
    pointer,
    hold,
    changes,
    moving,
    hiding,
    wheel,
    auto-hide,
    content,
    presses,
    hover,
    nesting,
    replace-content,
  ]
unsupported:
  - finding.lanterna.limit-overflows
  - look.view
  - look.view.no-bars
  - qt-scrollarea-thumb-short-of-end
  - qt-scrollbar-thumb-short-of-end
  - view.horizontal-drags-in-very-long-content
  - view.horizontal-notches-before-after-view-given-new-content
  - view.horizontal-notches-before-after-view-hidden
  - view.horizontal-notches-in-very-long-content
  - view.horizontal-thumb-through-content-of-100000
  - view.horizontal-thumb-through-content-of-3000000
  - view.horizontal-thumb-through-content-of-60000000
  - view.horizontal-track-clicks-in-very-long-content
  - view.one-horizontal-turn-of-several-notches
  - view.presses-on-very-edges-of-viewport
  - view.range.huge
  - view.range.long
  - view.thumb-end.many
  - view.thumb-position.huge
  - view.thumb-position.late
  - view.thumb-visible
  - view.vertical-drags-in-very-long-content
  - view.vertical-notches-in-very-long-content
  - view.vertical-thumb-through-content-of-100000
  - view.vertical-thumb-through-content-of-3000000
  - view.vertical-thumb-through-content-of-60000000
  - view.vertical-track-clicks-in-very-long-content
  - view.wheel-direction.long
failures:
  finding.awt-scrollbar.hold-passes-pointer:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 13 past the pointer'
    reason: A held track pages past the pointer, to the end.
  finding.awt-scrollbar.thumb-lags-drag:
    clauses: [view.drag-follows]
    at:
      - 'step 3: view.drag-follows, v: vertically, after a drag of 150 from 0 the thumb is at 146, not near 150'
    reason: A drag is measured as if the thumb had no smallest size.
  finding.awt-scrollpane.hidden-bar-scrolls:
    clauses: [view.content-follows]
    at:
      - 'step 7: view.content-follows, v: vertically, the content has moved by 41, but the offset is 0'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  finding.awt-scrollpane.hold-passes-pointer:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 13 past the pointer'
    reason: A held track pages past the pointer, to the end.
  finding.awt-scrollpane.thumb-apart-from-offset:
    clauses: [view.content-follows, view.thumb-position]
    at:
      - 'step 4: view.content-follows, v: vertically, the content has moved by 20, but the offset is 1'
      - 'step 4: view.thumb-position, v: vertically, at the offset 1 of 154 the thumb starts at 7, not near 0.36'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  finding.awt-scrollpane.thumb-lags-drag:
    clauses: [view.drag-follows]
    at:
      - 'step 3: view.drag-follows, v: vertically, after a drag of 150 from 0 the thumb is at 146, not near 150'
    reason: A drag is measured as if the thumb had no smallest size.
  fyne-offset-becomes-nan:
    clauses: [view.content-follows]
    at:
      - 'step 6: view.content-follows, v: vertically, the content has moved by 453, but the offset is 0'
  qt-scrollarea-hold-turns-back:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 13 past the pointer'
    reason: A held track pages past the pointer, to the end.
  qt-scrollbar-hold-turns-back:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 12 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.content-comes-to-fit-while-horizontal-thumb-held:
    clauses: [view.content-follows, view.thumb-direction, view.thumb-start]
    at:
      - 'step 7: view.content-follows, v: horizontally, the content has moved by 1264, but the offset is 0'
      - 'step 10: view.thumb-start, v: horizontally, at the start, 174 of track is left before the thumb'
      - 'step 11: view.thumb-direction, v: horizontally, the offset went from 0 to 900, and the thumb moved by -79'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.content-comes-to-fit-while-vertical-thumb-held:
    clauses: [view.content-follows, view.thumb-direction, view.thumb-start]
    at:
      - 'step 7: view.content-follows, v: vertically, the content has moved by 1348, but the offset is 0'
      - 'step 10: view.thumb-start, v: vertically, at the start, 154 of track is left before the thumb'
      - 'step 11: view.thumb-direction, v: vertically, the offset went from 0 to 900, and the thumb moved by -77'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.from-both-bars-to-horizontal-bar-back:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: horizontally, setContentSize changed the offset from 170 to 20, though the range is 462'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.from-both-bars-to-horizontal-bar-by-new-content:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: horizontally, replaceContent changed the offset from 170 to 20, though the range is 462'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.from-both-bars-to-vertical-bar-back:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: vertically, setContentSize changed the offset from 330 to 20, though the range is 702'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.from-both-bars-to-vertical-bar-by-new-content:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: vertically, replaceContent changed the offset from 330 to 20, though the range is 702'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.from-horizontal-bar-to-vertical-bar-back:
    clauses: [view.content-follows, view.thumb-start]
    at:
      - 'step 3: view.content-follows, v: vertically, the content has moved by 20, but the offset is 0'
      - 'step 3: view.thumb-start, v: vertically, at the start, 4 of track is left before the thumb'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.from-horizontal-bar-to-vertical-bar-by-new-content:
    clauses: [view.content-follows, view.thumb-start]
    at:
      - 'step 3: view.content-follows, v: vertically, the content has moved by 20, but the offset is 0'
      - 'step 3: view.thumb-start, v: vertically, at the start, 4 of track is left before the thumb'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.from-vertical-bar-to-horizontal-bar-back:
    clauses: [view.content-follows, view.thumb-start]
    at:
      - 'step 3: view.content-follows, v: horizontally, the content has moved by 20, but the offset is 0'
      - 'step 3: view.thumb-start, v: horizontally, at the start, 6 of track is left before the thumb'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.from-vertical-bar-to-horizontal-bar-by-new-content:
    clauses: [view.content-follows, view.thumb-start]
    at:
      - 'step 3: view.content-follows, v: horizontally, the content has moved by 20, but the offset is 0'
      - 'step 3: view.thumb-start, v: horizontally, at the start, 6 of track is left before the thumb'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.horizontal-arrows-before-after-view-resized:
    clauses: [view.content-follows]
    at:
      - 'step 6: view.content-follows, v: vertically, the content has moved by 20, but the offset is 0'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.horizontal-notches-before-after-view-resized:
    clauses: [view.content-follows]
    at:
      - 'step 7: view.content-follows, v: vertically, the content has moved by 20, but the offset is 0'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.horizontal-offset-stays-when-content-changes-across:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 5: view.resize-keeps-place, v: horizontally, setContentSize changed the offset from 400 to 20, though the range is 702'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.horizontal-offset-stays-when-view-outgrows-other-bar:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: horizontally, setSize changed the offset from 400 to 20, though the range is 702'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.horizontal-track-after-held-until-thumb-has-come:
    clauses: [view.track-hold-stops]
    at:
      - 'step 6: view.track-hold-stops, v: horizontally, holding the track took the thumb 22 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.horizontal-track-before-held-until-thumb-has-come:
    clauses: [view.track-hold-stops]
    at:
      - 'step 6: view.track-hold-stops, v: horizontally, holding the track took the thumb 20 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.horizontal-track-clicks-before-after-view-resized:
    clauses: [view.content-follows]
    at:
      - 'step 6: view.content-follows, v: vertically, the content has moved by 20, but the offset is 0'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.hover-in-around-view-that-left-with-horizontal-bar:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: horizontally, setContentSize changed the offset from 900 to 20, though the range is 462'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.hover-in-around-view-that-left-with-vertical-bar:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: vertically, setContentSize changed the offset from 900 to 20, though the range is 702'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.policy-hold-end:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 11 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.presses-in-around-view-that-left-with-horizontal-bar:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: horizontally, setContentSize changed the offset from 900 to 20, though the range is 462'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.presses-in-around-view-that-left-with-vertical-bar:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: vertically, setContentSize changed the offset from 900 to 20, though the range is 702'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.track-hold-stops:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 13 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.track-hold-stops.back:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 12 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.track-hold-stops.near:
    clauses: [view.track-hold-stops]
    at:
      - 'step 5: view.track-hold-stops, v: vertically, holding the track took the thumb 30 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.vertical-arrows-before-after-view-resized:
    clauses: [view.content-follows]
    at:
      - 'step 6: view.content-follows, v: horizontally, the content has moved by 20, but the offset is 0'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.vertical-notches-before-after-view-resized:
    clauses: [view.content-follows]
    at:
      - 'step 7: view.content-follows, v: horizontally, the content has moved by 20, but the offset is 0'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
  view.vertical-offset-stays-when-content-changes-across:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 5: view.resize-keeps-place, v: vertically, setContentSize changed the offset from 400 to 20, though the range is 702'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.vertical-offset-stays-when-view-outgrows-other-bar:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 3: view.resize-keeps-place, v: vertically, setSize changed the offset from 400 to 20, though the range is 702'
    reason: When a scrolled bar goes away, both axes jump to the place of the pane in its parent.
  view.vertical-track-after-held-until-thumb-has-come:
    clauses: [view.track-hold-stops]
    at:
      - 'step 6: view.track-hold-stops, v: vertically, holding the track took the thumb 16 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.vertical-track-before-held-until-thumb-has-come:
    clauses: [view.track-hold-stops]
    at:
      - 'step 6: view.track-hold-stops, v: vertically, holding the track took the thumb 16 past the pointer'
    reason: A held track pages past the pointer, to the end.
  view.vertical-track-clicks-before-after-view-resized:
    clauses: [view.content-follows]
    at:
      - 'step 6: view.content-follows, v: horizontally, the content has moved by 20, but the offset is 0'
    reason: A bar that has gone still moves the content, or both axes jump to the place of the pane.
