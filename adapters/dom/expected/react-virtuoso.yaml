scrollproofExpectedFailures: 2
edition: 3
supports:
  [
    list,
    vertical,
    clamping,
    proportional,
    auto-hide,
    pointer,
    wheel,
    wheel-fractions,
    keys,
    touch,
    hiding,
    fractional-sizes,
    scroll-to-end,
    reveal,
    reveal-aligned,
    focus,
    virtual,
    following,
    pinned,
    restore,
  ]
unsupported:
  - list.even.middle-press-on-vertical-track-after-released-further-along
  - list.even.view-shrinks-to-nothing-vertically-comes-back
  - list.focus-goes-from-row-to-row-with-even-rows
  - list.focus-goes-from-row-to-row-with-rows-higher-than-estimated
  - list.focus-goes-from-row-to-row-with-rows-lower-than-estimated
  - list.focus-goes-past-last-row-in-sight
  - list.uneven.view-shrinks-to-nothing-vertically-comes-back
  - list.up-by-arrow-keys-over-rows-that-were-never-seen-with-rows-lower-than-estimated
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-lower-than-estimated
failures:
  dom.react-virtuoso-chat-stops-following:
    clauses: [list.follows-end]
    at:
      - 'step 3: list.follows-end, v: it was at its end, and inserting rows left it 25 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  dom.react-virtuoso-growth-leaves-end:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 4: view.resize-keeps-place, v: vertically, setSize changed the offset from 5800 to 5270, though the range is 5480'
    reason: At the end it makes up for measured rows, though the browser has already pulled the offset back.
  dom.react-virtuoso-reveal-stays-under-header:
    clauses: [list.reveal-shows]
    at:
      - 'step 3: list.reveal-shows, v: row 64 is out of sight, -20 from the start of the viewport'
    reason: It counts a row under its header as being in sight.
  dom.react-virtuoso-tall-row-flips:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  dom.react-virtuoso-trimmed-chat-stops-following:
    clauses: [list.follows-end]
    at:
      - 'step 5: list.follows-end, v: it was at its end, and inserting rows left it 25 short of that'
    reason: After rows are dropped from the start, a new row is followed only by its estimate.
  dom.virtua-tall-row-flips:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  list.chat-gets-rows-with-rows-higher-than-estimated:
    clauses: [list.follows-end]
    at:
      - 'step 3: list.follows-end, v: it was at its end, and inserting rows left it 4 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  list.chat-gets-rows-with-rows-lower-than-estimated:
    clauses: [list.follows-end]
    at:
      - 'step 5: list.follows-end, v: it was at its end, and inserting rows left it 210 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  list.chat-outgrows-its-viewport:
    clauses: [list.follows-end]
    at:
      - 'step 6: list.follows-end, v: it was at its end, and inserting rows left it 25 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  list.last-row-of-chat-grows-with-rows-higher-than-estimated:
    clauses: [list.follows-end]
    at:
      - 'step 6: list.follows-end, v: it was at its end, and inserting rows left it 294 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  list.last-row-of-chat-grows-with-rows-lower-than-estimated:
    clauses: [list.follows-end]
    at:
      - 'step 6: list.follows-end, v: it was at its end, and inserting rows left it 160 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  list.leaps-through-list-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 11: list.no-step-back, v: in a scroll toward the start, the rows went 4 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.list-has-100000-rows:
    clauses: [list.no-step-back]
    at:
      - 'step 3: list.no-step-back, v: in a scroll toward the start, the rows went 54 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.reader-leaves-end-of-chat-by-wheel-returns-with-rows-lower-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 9: list.no-step-back, v: in a scroll toward the end, the rows went 40 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.row-grows-above-viewport-with-even-rows:
    clauses: [list.no-step-back]
    at:
      - 'step 8: list.no-step-back, v: in a scroll toward the start, the rows went 70 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.row-grows-above-viewport-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 8: list.no-step-back, v: in a scroll toward the start, the rows went 124 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.row-grows-above-viewport-with-rows-lower-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 8: list.no-step-back, v: in a scroll toward the start, the rows went 24 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.row-shrinks-above-viewport-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 8: list.no-step-back, v: in a scroll toward the start, the rows went 42 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.row-that-higher-than-viewport-revealed:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  list.rows-are-revealed-clear-of-their-header-with-even-rows:
    clauses: [list.reveal-shows]
    at:
      - 'step 4: list.reveal-shows, v: row 64 is out of sight, -20 from the start of the viewport'
    reason: It counts a row under its header as being in sight.
  list.rows-are-revealed-clear-of-their-header-with-rows-lower-than-estimated:
    clauses: [list.reveal-shows]
    at:
      - 'step 4: list.reveal-shows, v: row 64 is out of sight, -18 from the start of the viewport'
    reason: It counts a row under its header as being in sight.
  list.rows-go-above-viewport-with-rows-lower-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 8: list.no-step-back, v: in a scroll toward the start, the rows went 38 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.rows-have-fractional-heights:
    clauses: [list.no-step-back]
    at:
      - 'step 3: list.no-step-back, v: in a scroll toward the start, the rows went 11 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-by-arrow-keys-over-rows-that-were-never-seen-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 14: list.no-step-back, v: in a scroll toward the start, the rows went 4 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-by-notches-over-rows-that-were-never-seen-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 15: list.no-step-back, v: in a scroll toward the start, the rows went 54 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-by-quarters-of-notch-over-rows-that-were-never-seen-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 14: list.no-step-back, v: in a scroll toward the start, the rows went 4 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-by-quarters-of-notch-over-rows-that-were-never-seen-with-rows-lower-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 15: list.no-step-back, v: in a scroll toward the start, the rows went 6 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-down-by-arrow-keys-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 5: list.no-step-back, v: in a scroll toward the start, the rows went 4 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-down-by-fling-with-rows-higher-than-estimated:
    clauses: [view.fling-rests]
    at:
      - 'step 14: view.fling-rests, v: vertically, a fling changed the offset from 5186 to 5196'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-down-by-page-keys-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 6: list.no-step-back, v: in a scroll toward the start, the rows went 25 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-down-by-wheel-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 7: list.no-step-back, v: in a scroll toward the start, the rows went 54 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-from-end-by-wheel-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 5: list.no-step-back, v: in a scroll toward the start, the rows went 60 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.viewport-grows-shrinks-with-rows-lower-than-estimated:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 10: view.resize-keeps-place, v: vertically, setSize changed the offset from 6192 to 5836, though the range is 5930'
    reason: At the end it makes up for measured rows, though the browser has already pulled the offset back.
