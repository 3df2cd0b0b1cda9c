scrollproofExpectedFailures: 2
edition: 3
supports:
  [
    list,
    vertical,
    horizontal,
    clamping,
    proportional,
    pointer,
    hold,
    changes,
    scroll-to-end,
    hiding,
    wheel,
    wheel-fractions,
    auto-hide,
    virtual,
    reveal,
    reveal-aligned,
    focus,
  ]
unsupported:
  - list.each-next-row-revealed-with-rows-lower-than-estimated
  - list.even.middle-press-on-vertical-track-after-released-further-along
  - list.list-has-100000-rows
  - list.page-of-older-rows-comes-with-rows-higher-than-estimated
  - list.page-of-older-rows-comes-with-rows-lower-than-estimated
  - list.row-grows-above-viewport-with-even-rows
  - list.row-grows-above-viewport-with-rows-higher-than-estimated
  - list.row-grows-above-viewport-with-rows-lower-than-estimated
  - list.row-shrinks-above-viewport-with-even-rows
  - list.row-shrinks-above-viewport-with-rows-higher-than-estimated
  - list.row-shrinks-above-viewport-with-rows-lower-than-estimated
  - list.rows-come-above-viewport-with-rows-higher-than-estimated
  - list.rows-come-above-viewport-with-rows-lower-than-estimated
  - list.rows-come-above-while-end-shows-with-rows-higher-than-estimated
  - list.rows-come-above-while-end-shows-with-rows-lower-than-estimated
  - list.rows-go-above-viewport-with-rows-higher-than-estimated
  - list.rows-go-above-viewport-with-rows-lower-than-estimated
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-higher-than-estimated
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-lower-than-estimated
  - list.up-by-quarters-of-notch-over-rows-that-were-never-seen-with-rows-higher-than-estimated
  - list.up-by-quarters-of-notch-over-rows-that-were-never-seen-with-rows-lower-than-estimated
failures:
  finding.qt-listview.arrow-skips-row-width:
    clauses: [view.step-length]
    at:
      - 'step 3: view.step-length, v: horizontally, an arrow scrolled 1776 in a viewport of 224'
    reason: The horizontal step is the width of a row.
  finding.qt-listview.removal-jumps-to-top:
    clauses: [list.anchoring]
    at:
      - 'step 3: list.anchoring, v: a change of 40 above the viewport kept neither the rows nor the offset where they were'
    reason: When the current row is removed, the view scrolls to where the next one was.
  list.even.horizontal-arrows-beside-other-bar:
    clauses: [view.step-length]
    at:
      - 'step 3: view.step-length, v: horizontally, an arrow scrolled 876 in a viewport of 224'
    reason: The horizontal step is the width of a row.
  list.rows-go-above-viewport-with-even-rows:
    clauses: [list.anchoring]
    at:
      - 'step 7: list.anchoring, v: a change of 40 above the viewport kept neither the rows nor the offset where they were'
    reason: When the current row is removed, the view scrolls to where the next one was.
