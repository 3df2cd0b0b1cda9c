scrollproofExpectedFailures: 2
edition: 3
supports: [view, vertical, wheel, keys, content, progress, scroll-to-end, replace-content, horizontal, clamping]
unsupported:
  - dom.perfect-scrollbar-thumb-vanishes
  - finding.awt-scrollbar.thumb-short-of-end
  - finding.lanterna.limit-overflows
  - look.view.no-bars
  - qt-scrollarea-thumb-short-of-end
  - qt-scrollbar-thumb-short-of-end
  - textual-thumb-returns-stale
  - view.bar-place
  - view.bar-when-needed
  - view.bar-when-needed.returns
  - view.horizontal-thumb-through-content-of-3000000
  - view.horizontal-thumb-through-content-of-60000000
  - view.range.huge
  - view.range.long
  - view.thumb-direction
  - view.thumb-end
  - view.thumb-end.long
  - view.thumb-end.many
  - view.thumb-in-track
  - view.thumb-in-track.fits
  - view.thumb-keeps-length
  - view.thumb-position
  - view.thumb-position.huge
  - view.thumb-position.late
  - view.thumb-start
  - view.thumb-visible
  - view.vertical-home-end-after-content-has-grown
  - view.vertical-home-end-after-view-has-grown
  - view.vertical-home-end-after-view-has-shrunk
  - view.vertical-home-end-in-new-view
  - view.vertical-home-end-in-small-view
  - view.vertical-thumb-through-content-of-100000
  - view.vertical-thumb-through-content-of-1010
  - view.vertical-thumb-through-content-of-170-in-short-view
  - view.vertical-thumb-through-content-of-2030
  - view.vertical-thumb-through-content-of-290
  - view.vertical-thumb-through-content-of-300-in-small-view
  - view.vertical-thumb-through-content-of-30000
  - view.vertical-thumb-through-content-of-3000000
  - view.vertical-thumb-through-content-of-430-in-short-view
  - view.vertical-thumb-through-content-of-470
  - view.vertical-thumb-through-content-of-5000-in-short-view
  - view.vertical-thumb-through-content-of-5000-in-small-view
  - view.vertical-thumb-through-content-of-60000000
  - view.vertical-thumb-through-content-of-70-in-small-view
  - view.vertical-turn-outside-view-above
  - view.vertical-turn-outside-view-below
  - view.vertical-turn-outside-view-left
  - view.vertical-turn-outside-view-right
  - view.wheel-direction.long
  - view.wheel-outside
  - view.wheel-over-vertical-arrow-after
  - view.wheel-over-vertical-arrow-before
  - view.wheel-over-vertical-thumb
  - view.wheel-over-vertical-track-after
  - view.wheel-over-vertical-track-before
failures:
  bubbles-border-hides-right-end:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  bubbles-narrower-content-stays-scrolled:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 30 when the largest has become 0'
  dom.overlayscrollbars-shift-wheel-on-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 400, but content of 600 in a viewport of 198 hides 402'
  dom.overlayscrollbars-thumb-outgrows-track:
    clauses: [view.resize-clamps]
    at:
      - 'step 3: view.resize-clamps, v: vertically, the offset stays 874 when the largest has become 752'
  dom.simplebar-thumb-outgrows-track:
    clauses: [view.resize-clamps]
    at:
      - 'step 3: view.resize-clamps, v: vertically, the offset stays 886 when the largest has become 752'
  finding.awt-scrollpane.thumb-apart-from-offset:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 350, but content of 500 in a viewport of 148 hides 352'
      - 'step 4: view.resize-clamps, v: horizontally, the offset stays 200 when the largest has become 0'
  look.view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, outer: horizontally, the largest offset is 180, but content of 400 in a viewport of 218 hides 182'
  qt-scrollbar-left-right-swapped:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 400, but content of 600 in a viewport of 198 hides 402'
  ratatui-small-thumb-runs-ahead:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 9989, but content of 10001 in a viewport of 10 hides 9991'
  view.bar-when-needed.forced:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 0, but content of 200 in a viewport of 198 hides 2'
  view.both-bars-come-one-after-other:
    clauses: [view.range]
    at:
      - 'step 2: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.each-side-of-view-changes-with-both-bars:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.each-side-of-view-changes-with-horizontal-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-both-bars-to-horizontal-bar-back:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-both-bars-to-horizontal-bar-by-new-content:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-both-bars-to-no-bar-back:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 17 when the largest has become 0'
  view.from-both-bars-to-no-bar-by-new-content:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 17 when the largest has become 0'
  view.from-both-bars-to-vertical-bar-back:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 17 when the largest has become 0'
  view.from-both-bars-to-vertical-bar-by-new-content:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 17 when the largest has become 0'
  view.from-horizontal-bar-to-both-bars-back:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-horizontal-bar-to-both-bars-by-new-content:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-horizontal-bar-to-no-bar-back:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 17 when the largest has become 0'
  view.from-horizontal-bar-to-no-bar-by-new-content:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 17 when the largest has become 0'
  view.from-horizontal-bar-to-vertical-bar-back:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 17 when the largest has become 0'
  view.from-horizontal-bar-to-vertical-bar-by-new-content:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 17 when the largest has become 0'
  view.from-no-bar-to-both-bars-back:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-no-bar-to-both-bars-by-new-content:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-no-bar-to-horizontal-bar-back:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-no-bar-to-horizontal-bar-by-new-content:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-vertical-bar-to-both-bars-back:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-vertical-bar-to-both-bars-by-new-content:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-vertical-bar-to-horizontal-bar-back:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.from-vertical-bar-to-horizontal-bar-by-new-content:
    clauses: [view.range]
    at:
      - 'step 3: view.range, v: horizontally, the largest offset is 46, but content of 70 in a viewport of 22 hides 48'
  view.horizontal-arrow-keys-after-content-has-grown:
    clauses: [view.range]
    at:
      - 'step 2: view.range, v: horizontally, the largest offset is 16, but content of 40 in a viewport of 22 hides 18'
  view.horizontal-arrow-keys-after-content-was-replaced:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 26, but content of 50 in a viewport of 22 hides 28'
  view.horizontal-arrow-keys-after-view-has-grown:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 186, but content of 200 in a viewport of 12 hides 188'
  view.horizontal-arrow-keys-after-view-has-shrunk:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 172, but content of 200 in a viewport of 26 hides 174'
  view.horizontal-arrow-keys-before-after-view-given-new-content:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-arrow-keys-before-after-view-resized:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
      - 'step 6: view.resize-clamps, v: horizontally, the offset stays 36 when the largest has become 0'
  view.horizontal-arrow-keys-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-arrow-keys-in-new-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-arrow-keys-in-small-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 250, but content of 300 in a viewport of 48 hides 252'
  view.horizontal-arrow-keys-in-very-long-content:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 19976, but content of 20000 in a viewport of 22 hides 19978'
  view.horizontal-arrow-keys-in-view-that-short-along-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 187, but content of 200 in a viewport of 11 hides 189'
  view.horizontal-content-around-exact-fit:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 8: view.range, v: horizontally, the largest offset is 0, but content of 19 in a viewport of 18 hides 1'
      - 'step 16: view.resize-clamps, v: horizontally, the offset stays 3 when the largest has become 0'
  view.horizontal-content-around-exact-fit-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 4: view.range, v: horizontally, the largest offset is 0, but content of 20 in a viewport of 18 hides 2'
  view.horizontal-content-changes-while-view-has-no-room:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 700, but content of 900 in a viewport of 198 hides 702'
      - 'step 4: view.resize-clamps, v: horizontally, the offset stays 700 when the largest has become 599'
  view.horizontal-content-emptied-filled-again:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 40 when the largest has become 0'
  view.horizontal-content-grows-shrinks-at-end:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
      - 'step 5: view.resize-clamps, v: horizontally, the offset stays 130 when the largest has become 90'
  view.horizontal-content-grows-shrinks-at-middle:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
      - 'step 7: view.resize-clamps, v: horizontally, the offset stays 40 when the largest has become 10'
  view.horizontal-content-grows-shrinks-at-start:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
  view.horizontal-notches-after-content-has-grown:
    clauses: [view.range]
    at:
      - 'step 2: view.range, v: horizontally, the largest offset is 16, but content of 40 in a viewport of 22 hides 18'
  view.horizontal-notches-after-content-was-replaced:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 26, but content of 50 in a viewport of 22 hides 28'
  view.horizontal-notches-after-view-has-grown:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 186, but content of 200 in a viewport of 12 hides 188'
  view.horizontal-notches-after-view-has-shrunk:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 172, but content of 200 in a viewport of 26 hides 174'
  view.horizontal-notches-before-after-view-given-new-content:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-notches-before-after-view-resized:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
      - 'step 7: view.resize-clamps, v: horizontally, the offset stays 36 when the largest has become 0'
  view.horizontal-notches-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-notches-in-new-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-notches-in-small-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 250, but content of 300 in a viewport of 48 hides 252'
  view.horizontal-notches-in-very-long-content:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 19976, but content of 20000 in a viewport of 22 hides 19978'
  view.horizontal-notches-in-view-that-short-along-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 187, but content of 200 in a viewport of 11 hides 189'
  view.horizontal-offset-follows-when-other-bar-goes:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
  view.horizontal-offset-stays-at-end-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
  view.horizontal-offset-stays-when-content-changes-across:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
  view.horizontal-offset-stays-when-view-outgrows-other-bar:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
      - 'step 3: view.resize-clamps, v: vertically, the offset stays 10 when the largest has become 0'
  view.horizontal-scroll-overtakes-one-that-under-way:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-scrolling-by-key-notch-key-again:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-scrolling-by-key-program-key-again:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-scrolling-by-notch-key-notch-again:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-scrolling-by-notch-program-notch-again:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-scrolling-by-program-key-program-again:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-scrolling-by-program-notch-program-again:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-share-near-both-ends-of-short-range:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 9, but content of 33 in a viewport of 22 hides 11'
  view.horizontal-thumb-through-content-of-100000:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 9977, but content of 10000 in a viewport of 21 hides 9979'
  view.horizontal-thumb-through-content-of-1010:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 78, but content of 101 in a viewport of 21 hides 80'
  view.horizontal-thumb-through-content-of-170-in-short-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 5, but content of 17 in a viewport of 10 hides 7'
  view.horizontal-thumb-through-content-of-2030:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 180, but content of 203 in a viewport of 21 hides 182'
  view.horizontal-thumb-through-content-of-290:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 6, but content of 29 in a viewport of 21 hides 8'
  view.horizontal-thumb-through-content-of-300-in-small-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 250, but content of 300 in a viewport of 48 hides 252'
  view.horizontal-thumb-through-content-of-30000:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 2977, but content of 3000 in a viewport of 21 hides 2979'
  view.horizontal-thumb-through-content-of-430-in-short-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 31, but content of 43 in a viewport of 10 hides 33'
  view.horizontal-thumb-through-content-of-470:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 24, but content of 47 in a viewport of 21 hides 26'
  view.horizontal-thumb-through-content-of-5000-in-short-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 488, but content of 500 in a viewport of 10 hides 490'
  view.horizontal-thumb-through-content-of-5000-in-small-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 4950, but content of 5000 in a viewport of 48 hides 4952'
  view.horizontal-thumb-through-content-of-70-in-small-view:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 20, but content of 70 in a viewport of 48 hides 22'
  view.horizontal-turn-outside-view-above:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-turn-outside-view-below:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-turn-outside-view-left:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-turn-outside-view-right:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-turns-in-each-corner-of-viewport:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-turns-where-content-fits:
    clauses: [view.range]
    at:
      - 'step 4: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.horizontal-view-as-small-as-terminal:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 4: view.range, v: horizontally, the largest offset is 20, but content of 100 in a viewport of 78 hides 22'
      - 'step 8: view.resize-clamps, v: horizontally, the offset stays 220 when the largest has become 0'
  view.key-direction.sideways:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 400, but content of 600 in a viewport of 198 hides 402'
  view.offset-in-range.horizontal:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 700, but content of 900 in a viewport of 198 hides 702'
  view.one-horizontal-turn-of-several-notches:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.page-length:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 60, but content of 100 in a viewport of 38 hides 62'
  view.policy-shift-wheel:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 400, but content of 600 in a viewport of 198 hides 402'
  view.program-scrolls-horizontally-past-both-ends:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 700, but content of 900 in a viewport of 198 hides 702'
  view.range.horizontal:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 700, but content of 900 in a viewport of 198 hides 702'
  view.range.other-bar:
    clauses: [view.range]
    at:
      - 'step 2: view.range, v: horizontally, the largest offset is 400, but content of 600 in a viewport of 198 hides 402'
  view.resize-clamps.horizontal:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 700, but content of 900 in a viewport of 198 hides 702'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 700 when the largest has become 200'
  view.resize-clamps.view-grows:
    clauses: [view.resize-clamps]
    at:
      - 'step 3: view.resize-clamps, v: vertically, the offset stays 302 when the largest has become 202'
  view.scroll-to.both:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 400, but content of 600 in a viewport of 198 hides 402'
  view.shorter-horizontal-content-takes-place-of-old:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 90 when the largest has become 26'
  view.thumb-end.horizontal:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 700, but content of 900 in a viewport of 198 hides 702'
  view.thumb-in-track.rounding:
    clauses: [view.resize-clamps]
    at:
      - 'step 3: view.resize-clamps, v: vertically, the offset stays 52 when the largest has become 51'
  view.thumb-start.bars-return:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 400, but content of 600 in a viewport of 198 hides 402'
  view.to-horizontal-end-as-sizes-change:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 66, but content of 90 in a viewport of 22 hides 68'
  view.to-horizontal-end-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.to-horizontal-end-in-frame-in-which-content-grows:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 66, but content of 90 in a viewport of 22 hides 68'
  view.to-vertical-end-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.turns-with-without-shift-by-turns:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.vertical-arrow-keys-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.vertical-content-around-exact-fit-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
  view.vertical-home-end-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.vertical-notches-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.vertical-offset-follows-when-other-bar-goes:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 30, but content of 50 in a viewport of 18 hides 32'
  view.vertical-offset-stays-at-end-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 30, but content of 50 in a viewport of 18 hides 32'
  view.vertical-offset-stays-when-content-changes-across:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 30, but content of 50 in a viewport of 18 hides 32'
      - 'step 5: view.resize-clamps, v: horizontally, the offset stays 10 when the largest has become 0'
  view.vertical-offset-stays-when-view-outgrows-other-bar:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 30, but content of 50 in a viewport of 18 hides 32'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 10 when the largest has become 0'
  view.vertical-page-keys-beside-other-bar:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.view-grows-shrinks-horizontally-at-end:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
      - 'step 5: view.resize-clamps, v: horizontally, the offset stays 75 when the largest has become 68'
  view.view-grows-shrinks-horizontally-at-middle:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
  view.view-grows-shrinks-horizontally-at-start:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 70, but content of 90 in a viewport of 18 hides 72'
  view.view-grows-shrinks-vertically-at-end:
    clauses: [view.resize-clamps]
    at:
      - 'step 5: view.resize-clamps, v: vertically, the offset stays 77 when the largest has become 70'
  view.view-outgrows-its-horizontal-content-shrinks-again:
    clauses: [view.range, view.resize-clamps]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 6, but content of 20 in a viewport of 12 hides 8'
      - 'step 3: view.resize-clamps, v: horizontally, the offset stays 6 when the largest has become 0'
  view.view-outgrows-its-vertical-content-shrinks-again:
    clauses: [view.resize-clamps]
    at:
      - 'step 3: view.resize-clamps, v: vertically, the offset stays 8 when the largest has become 0'
  view.view-shrinks-to-nothing-horizontally-comes-back:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 700, but content of 900 in a viewport of 198 hides 702'
  view.view-shrinks-to-nothing-vertically-comes-back:
    clauses: [view.range]
    at:
      - 'step 14: view.range, v: horizontally, the largest offset is 75, but content of 80 in a viewport of 3 hides 77'
  view.viewport:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 320, but content of 600 in a viewport of 278 hides 322'
  view.wheel-over-corner:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.wheel-over-horizontal-arrow-after:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.wheel-over-horizontal-arrow-before:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.wheel-over-horizontal-thumb:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.wheel-over-horizontal-track-after:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
  view.wheel-over-horizontal-track-before:
    clauses: [view.range]
    at:
      - 'step 1: view.range, v: horizontally, the largest offset is 176, but content of 200 in a viewport of 22 hides 178'
