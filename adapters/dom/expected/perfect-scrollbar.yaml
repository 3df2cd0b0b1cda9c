scrollproofExpectedFailures: 2
edition: 3
failures:
  dom.overlayscrollbars-thumb-outgrows-track:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 872 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  dom.perfect-scrollbar-phantom-bar:
    clauses: [view.no-phantom-bar]
    at:
      - 'step 1: view.no-phantom-bar, v: vertically, there is a bar, although content of 99.6 fits in 99.6'
    reason: It compares the height of the view, rounded down, with that of the content, rounded to the nearest.
  dom.perfect-scrollbar-thumb-vanishes:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 22351 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  dom.perfect-scrollbar-wheel-scrolls-twice:
    clauses: [view.nested-wheel]
    at:
      - 'step 6: view.nested-wheel, outer: vertically, one turn scrolled the view inside it by 120, and this one by 120 as well'
    reason: It asks whether a view is at its end after it has scrolled it.
  dom.simplebar-thumb-outgrows-track:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 884 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  finding.awt-scrollpane.press-without-viewport:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 883 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  qt-scrollarea-negative-track:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 878 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  qt-scrollarea-thumb-short-of-end:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 599798 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  qt-scrollbar-negative-track:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 880 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  qt-scrollbar-thumb-short-of-end:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 599800 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.finite.tiny:
    clauses: [view.thumb-visible]
    at:
      - 'step 3: view.thumb-visible, v: vertically, the thumb is 0 long, with 872 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.horizontal-arrow-keys-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 199760 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.horizontal-drags-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 199760 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.horizontal-length-of-150-5:
    clauses: [view.no-phantom-bar, view.thumb-end]
    at:
      - 'step 3: view.thumb-end, v: horizontally, at the largest offset, 1 of track is left after the thumb'
      - 'step 6: view.no-phantom-bar, v: horizontally, there is a bar, although content of 80 fits in 150.5'
    reason: It compares the height of the view, rounded down, with that of the content, rounded to the nearest.
  view.horizontal-length-of-150-7:
    clauses: [view.no-phantom-bar, view.thumb-end]
    at:
      - 'step 3: view.thumb-end, v: horizontally, at the largest offset, 1 of track is left after the thumb'
      - 'step 6: view.no-phantom-bar, v: horizontally, there is a bar, although content of 80 fits in 150.7'
    reason: It compares the height of the view, rounded down, with that of the content, rounded to the nearest.
  view.horizontal-notches-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 199760 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.horizontal-thumb-through-content-of-100000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 99770 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.horizontal-thumb-through-content-of-3000000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 2999770 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.horizontal-thumb-through-content-of-5000-in-small-view:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 4950 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.horizontal-track-clicks-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: horizontally, the thumb is 0 long, with 199760 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.nested-horizontal-views-turn-reaches-inner-end:
    clauses: [view.nested-wheel]
    at:
      - 'step 7: view.nested-wheel, v: horizontally, one turn scrolled the view inside it by 6, and this one by 120 as well'
    reason: It asks whether a view is at its end after it has scrolled it.
  view.nested-vertical-views-turn-reaches-inner-end:
    clauses: [view.nested-wheel]
    at:
      - 'step 7: view.nested-wheel, v: vertically, one turn scrolled the view inside it by 6, and this one by 120 as well'
    reason: It asks whether a view is at its end after it has scrolled it.
  view.no-phantom-bar.fractional:
    clauses: [view.no-phantom-bar]
    at:
      - 'step 1: view.no-phantom-bar, v: vertically, there is a bar, although content of 50 fits in 99.6'
    reason: It compares the height of the view, rounded down, with that of the content, rounded to the nearest.
  view.range.long:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 1999850 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.thumb-end.many:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 99850 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.thumb-position.late:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 99898 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.thumb-visible:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 999850 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.vertical-arrow-keys-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 199800 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.vertical-drags-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 199800 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.vertical-length-of-150-5:
    clauses: [view.no-phantom-bar, view.thumb-end]
    at:
      - 'step 3: view.thumb-end, v: vertically, at the largest offset, 1 of track is left after the thumb'
      - 'step 6: view.no-phantom-bar, v: vertically, there is a bar, although content of 80 fits in 150.5'
    reason: It compares the height of the view, rounded down, with that of the content, rounded to the nearest.
  view.vertical-length-of-150-7:
    clauses: [view.no-phantom-bar, view.thumb-end]
    at:
      - 'step 3: view.thumb-end, v: vertically, at the largest offset, 1 of track is left after the thumb'
      - 'step 6: view.no-phantom-bar, v: vertically, there is a bar, although content of 80 fits in 150.7'
    reason: It compares the height of the view, rounded down, with that of the content, rounded to the nearest.
  view.vertical-notches-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 199800 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.vertical-page-keys-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 199800 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.vertical-thumb-through-content-of-100000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 99810 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.vertical-thumb-through-content-of-3000000:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 2999810 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.vertical-thumb-through-content-of-5000-in-small-view:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 4950 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.vertical-track-clicks-in-very-long-content:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 199800 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.view-shrinks-to-nothing-horizontally-comes-back:
    clauses: [view.thumb-visible]
    at:
      - 'step 7: view.thumb-visible, v: horizontally, the thumb is 0 long, with 880 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.view-shrinks-to-nothing-vertically-comes-back:
    clauses: [view.thumb-visible]
    at:
      - 'step 7: view.thumb-visible, v: vertically, the thumb is 0 long, with 880 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
  view.wheel-direction.long:
    clauses: [view.thumb-visible]
    at:
      - 'step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 999850 to scroll through'
    reason: By default it has no smallest thumb, so the length is rounded down to 0.
