scrollproofExpectedFailures: 2
edition: 2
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
  - list.focus-goes-from-row-to-row-with-rows-higher-than-estimated
failures:
  dom.react-virtuoso-chat-stops-following:
    clauses: [list.follows-end]
    at:
      - 'step 3: list.follows-end, v: it was at its end, and inserting rows left it 25 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  dom.react-virtuoso-tall-row-flips:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  list.chat-gets-rows-with-rows-higher-than-estimated:
    clauses: [list.follows-end]
    at:
      - 'step 3: list.follows-end, v: it was at its end, and inserting rows left it 4 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  list.chat-outgrows-its-viewport:
    clauses: [list.follows-end]
    at:
      - 'step 6: list.follows-end, v: it was at its end, and inserting rows left it 25 short of that'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  list.last-row-of-chat-grows-with-rows-lower-than-estimated:
    clauses: [list.follows-end]
    at:
      - 'step 6: list.follows-end, v: it was at its end, and inserting rows left it 160 short of that'
    reason: The cause is not known; a bare page with long waits does not show it.
  list.leaps-through-list-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 11: list.no-step-back, v: in a scroll toward the start, the rows went 4 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.row-grows-above-viewport-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 8: list.no-step-back, v: in a scroll toward the start, the rows went 124 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.row-that-higher-than-viewport-revealed:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  list.rows-are-revealed-at-center-with-rows-higher-than-estimated:
    clauses: [list.reveal-aligns, list.reveal-shows]
    at:
      - 'step 3: list.reveal-shows, v: 24 of row 61 is hidden'
      - 'step 6: list.reveal-aligns, v: row 130 lies at 1, and "center" is at 90'
    reason: A scroll to an index that comes about 150 ms after another is not corrected once rows are measured.
  list.rows-are-revealed-clear-of-their-header-with-rows-lower-than-estimated:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 65 lies at 82, and would show at 0 already'
    reason: The cause is not known; a bare page with long waits does not show it.
  list.rows-have-fractional-heights:
    clauses: [list.no-step-back]
    at:
      - 'step 3: list.no-step-back, v: in a scroll toward the start, the rows went 11 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
  list.up-from-end-by-wheel-with-rows-higher-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 5: list.no-step-back, v: in a scroll toward the start, the rows went 60 the other way'
    reason: It makes up for a measured row one frame late, unless skipAnimationFrameInResizeObserver is set.
