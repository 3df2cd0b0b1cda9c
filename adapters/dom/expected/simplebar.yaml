scrollproofExpectedFailures: 2
edition: 3
failures:
  dom.simplebar-drag-sticks:
    clauses: [view.release-ends-drag]
    at:
      - 'step 4: view.release-ends-drag, v: vertically, a move with no button held changed the offset from 750 to 390'
    reason: In the corner a press is on both bars, and one cancels the mouseup of the other.
  dom.simplebar-page-skips-content:
    clauses: [view.page-length]
    at:
      - 'step 2: view.page-length, v: vertically, a click on the track scrolled 160 in a viewport of 130, so 30 is never seen'
    reason: A page is rounded up to steps of 40.
  dom.simplebar-press-reaches-content:
    clauses: [view.clipped-press]
    at:
      - 'step 2: view.clipped-press, v: a press on the thumb reached the content at (194, 12)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.axes-independent:
    clauses: [view.clipped-press]
    at:
      - 'step 3: view.clipped-press, v: a press on the thumb reached the content at (294, 128)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.horizontal-drags-beside-other-bar:
    clauses: [view.clipped-press]
    at:
      - 'step 4: view.clipped-press, v: a press on the thumb reached the content at (1016, 1094)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.horizontal-track-clicks-after-view-has-grown:
    clauses: [view.page-length]
    at:
      - 'step 4: view.page-length, v: horizontally, a click on the track scrolled 280 in a viewport of 260, so 20 is never seen'
    reason: A page is rounded up to steps of 40.
  view.horizontal-track-clicks-at-fractional-size:
    clauses: [view.page-length]
    at:
      - 'step 3: view.page-length, v: horizontally, a click on the track scrolled 200 in a viewport of 190.3, so 9.7 is never seen'
    reason: A page is rounded up to steps of 40.
  view.horizontal-track-clicks-in-small-view:
    clauses: [view.page-length]
    at:
      - 'step 3: view.page-length, v: horizontally, a click on the track scrolled 80 in a viewport of 50, so 30 is never seen'
    reason: A page is rounded up to steps of 40.
  view.horizontal-track-clicks-in-view-that-short-along-bar:
    clauses: [view.page-length]
    at:
      - 'step 3: view.page-length, v: horizontally, a click on the track scrolled 160 in a viewport of 130, so 30 is never seen'
    reason: A page is rounded up to steps of 40.
  view.left-press-on-corner-released-in-place:
    clauses: [view.clipped-press]
    at:
      - 'step 9: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.left-press-on-corner-released-on-content:
    clauses: [view.clipped-press]
    at:
      - 'step 10: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.left-press-on-corner-released-on-thumb:
    clauses: [view.clipped-press]
    at:
      - 'step 11: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.left-press-on-corner-released-outside:
    clauses: [view.clipped-press]
    at:
      - 'step 10: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.middle-press-on-corner-released-in-place:
    clauses: [view.clipped-press]
    at:
      - 'step 9: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.middle-press-on-corner-released-on-content:
    clauses: [view.clipped-press]
    at:
      - 'step 10: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.middle-press-on-corner-released-on-thumb:
    clauses: [view.clipped-press]
    at:
      - 'step 11: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.middle-press-on-corner-released-outside:
    clauses: [view.clipped-press]
    at:
      - 'step 10: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.nested-horizontal-views-inner-bar-clicked-outer-at-rest:
    clauses: [view.page-length]
    at:
      - 'step 5: view.page-length, inner: horizontally, a click on the track scrolled 200 in a viewport of 170, so 30 is never seen'
    reason: A page is rounded up to steps of 40.
  view.nested-horizontal-views-inner-bar-clicked-outer-scrolled:
    clauses: [view.page-length]
    at:
      - 'step 6: view.page-length, inner: horizontally, a click on the track scrolled 200 in a viewport of 170, so 30 is never seen'
    reason: A page is rounded up to steps of 40.
  view.nested-vertical-views-inner-one-lies-under-outer-bar:
    clauses: [view.page-length]
    at:
      - 'step 8: view.page-length, v: vertically, a click on the track scrolled 280 in a viewport of 260, so 20 is never seen'
    reason: A page is rounded up to steps of 40.
  view.presses-in-around-view-that-has-grown:
    clauses: [view.clipped-press]
    at:
      - 'step 6: view.clipped-press, v: a press on the thumb reached the content at (255, 414)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.presses-in-around-view-that-has-shrunk:
    clauses: [view.clipped-press]
    at:
      - 'step 6: view.clipped-press, v: a press on the thumb reached the content at (175, 390)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.presses-in-around-view-that-left-with-horizontal-bar:
    clauses: [view.clipped-press]
    at:
      - 'step 8: view.clipped-press, v: a press on the thumb reached the content at (266, 195)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.presses-in-around-view-that-left-with-vertical-bar:
    clauses: [view.clipped-press]
    at:
      - 'step 7: view.clipped-press, v: a press on the thumb reached the content at (235, 410)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.presses-in-around-view-with-both-bars:
    clauses: [view.clipped-press]
    at:
      - 'step 5: view.clipped-press, v: a press on the thumb reached the content at (405, 410)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.presses-in-around-view-with-horizontal-bar:
    clauses: [view.clipped-press]
    at:
      - 'step 6: view.clipped-press, v: a press on the thumb reached the content at (266, 195)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.presses-in-around-view-with-vertical-bar:
    clauses: [view.clipped-press]
    at:
      - 'step 5: view.clipped-press, v: a press on the thumb reached the content at (235, 410)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.presses-on-each-part-of-bars:
    clauses: [view.clipped-press]
    at:
      - 'step 4: view.clipped-press, v: a press on the thumb reached the content at (1134, 999)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.presses-on-very-edges-of-viewport:
    clauses: [view.clipped-press]
    at:
      - 'step 4: view.clipped-press, v: a press on the thumb reached the content at (239, 410)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.release-ends-drag.corner:
    clauses: [view.release-ends-drag]
    at:
      - 'step 4: view.release-ends-drag, v: vertically, a move with no button held changed the offset from 750 to 390'
    reason: In the corner a press is on both bars, and one cancels the mouseup of the other.
  view.right-press-on-corner-released-in-place:
    clauses: [view.clipped-press]
    at:
      - 'step 9: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.right-press-on-corner-released-on-content:
    clauses: [view.clipped-press]
    at:
      - 'step 10: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.right-press-on-corner-released-on-thumb:
    clauses: [view.clipped-press]
    at:
      - 'step 11: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.right-press-on-corner-released-outside:
    clauses: [view.clipped-press]
    at:
      - 'step 10: view.clipped-press, v: a press on the thumb reached the content at (1374, 1218)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.vertical-drags-beside-other-bar:
    clauses: [view.clipped-press]
    at:
      - 'step 4: view.clipped-press, v: a press on the thumb reached the content at (1134, 994)'
    reason: It stops the pointerdown of a press on a bar, but not its mousedown.
  view.vertical-track-clicks-after-view-has-grown:
    clauses: [view.page-length]
    at:
      - 'step 4: view.page-length, v: vertically, a click on the track scrolled 240 in a viewport of 210, so 30 is never seen'
    reason: A page is rounded up to steps of 40.
  view.vertical-track-clicks-after-view-has-shrunk:
    clauses: [view.page-length]
    at:
      - 'step 4: view.page-length, v: vertically, a click on the track scrolled 160 in a viewport of 150, so 10 is never seen'
    reason: A page is rounded up to steps of 40.
  view.vertical-track-clicks-at-fractional-size:
    clauses: [view.page-length]
    at:
      - 'step 3: view.page-length, v: vertically, a click on the track scrolled 160 in a viewport of 150.3, so 9.7 is never seen'
    reason: A page is rounded up to steps of 40.
  view.vertical-track-clicks-in-small-view:
    clauses: [view.page-length]
    at:
      - 'step 3: view.page-length, v: vertically, a click on the track scrolled 80 in a viewport of 50, so 30 is never seen'
    reason: A page is rounded up to steps of 40.
  view.vertical-track-clicks-in-view-that-short-along-bar:
    clauses: [view.page-length]
    at:
      - 'step 3: view.page-length, v: vertically, a click on the track scrolled 160 in a viewport of 130, so 30 is never seen'
    reason: A page is rounded up to steps of 40.
