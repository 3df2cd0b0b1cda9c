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
  ]
unsupported:
  - list.even.middle-press-on-vertical-track-after-released-further-along
  - list.even.view-shrinks-to-nothing-vertically-comes-back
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
  - list.uneven.view-shrinks-to-nothing-vertically-comes-back
  - list.up-by-notches-over-rows-that-were-never-seen-with-rows-higher-than-estimated
failures:
  dom.react-window-reveal-overshoots:
    clauses: [list.reveal-least]
    at:
      - 'step 2: list.reveal-least, v: row 200 lies at 0, and would show at 182 already'
    reason: It chooses the nearer edge anew each time that rows are measured.
  dom.react-window-rows-jump-on-way-up:
    clauses: [list.anchoring]
    at:
      - 'step 5: list.anchoring, v: a scroll of 120 toward the start moved the rows by 0, as rows above them were measured'
    reason: It does not make up for rows that are measured above the viewport.
  list.each-next-row-revealed-with-rows-higher-than-estimated:
    clauses: [list.reveal-least]
    at:
      - 'step 6: list.reveal-least, v: row 137 lies at 64, and would show at 0 already'
    reason: It does not make up for rows that are measured above the viewport.
  list.focus-goes-from-row-to-row-with-rows-higher-than-estimated:
    clauses: [list.focus-reveals]
    at:
      - 'step 7: list.focus-reveals, v: 8 of row 137 is hidden'
    reason: It does not make up for rows that are measured above the viewport.
  list.row-that-has-just-come-revealed-with-rows-higher-than-estimated:
    clauses: [list.reveal-least]
    at:
      - 'step 6: list.reveal-least, v: row 100 lies at 50, and would show at 0 already'
    reason: It chooses the nearer edge anew each time that rows are measured.
  list.rows-are-revealed-at-nearest-place-with-rows-higher-than-estimated:
    clauses: [list.reveal-least]
    at:
      - 'step 5: list.reveal-least, v: row 61 lies at 89, and would show at 0 already'
    reason: It chooses the nearer edge anew each time that rows are measured.
  list.rows-are-revealed-at-nearest-place-with-rows-lower-than-estimated:
    clauses: [list.reveal-least]
    at:
      - 'step 2: list.reveal-least, v: row 200 lies at 0, and would show at 182 already'
    reason: It chooses the nearer edge anew each time that rows are measured.
  list.rows-have-fractional-heights:
    clauses: [list.no-step-back]
    at:
      - 'step 3: list.no-step-back, v: in a scroll toward the start, the rows went 2.25 the other way'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-by-arrow-keys-over-rows-that-were-never-seen-with-rows-higher-than-estimated:
    clauses: [list.anchoring]
    at:
      - 'step 14: list.anchoring, v: a scroll of 40 toward the start moved the rows by 44, as rows above them were measured'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-by-arrow-keys-over-rows-that-were-never-seen-with-rows-lower-than-estimated:
    clauses: [list.anchoring]
    at:
      - 'step 17: list.anchoring, v: a scroll of 40 toward the start moved the rows by -22, as rows above them were measured'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-by-notches-over-rows-that-were-never-seen-with-rows-lower-than-estimated:
    clauses: [list.anchoring, list.no-step-back]
    at:
      - 'step 15: list.anchoring, v: a scroll of 120 toward the start moved the rows by 6, as rows above them were measured'
      - 'step 18: list.no-step-back, v: in a scroll toward the start, the rows went 26 the other way'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-by-quarters-of-notch-over-rows-that-were-never-seen-with-rows-higher-than-estimated:
    clauses: [list.anchoring]
    at:
      - 'step 15: list.anchoring, v: a scroll of 30 toward the start moved the rows by 34, as rows above them were measured'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-by-quarters-of-notch-over-rows-that-were-never-seen-with-rows-lower-than-estimated:
    clauses: [list.anchoring]
    at:
      - 'step 18: list.anchoring, v: a scroll of 30 toward the start moved the rows by -6, as rows above them were measured'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-down-by-arrow-keys-with-rows-higher-than-estimated:
    clauses: [list.anchoring]
    at:
      - 'step 8: list.anchoring, v: a scroll of 40 toward the start moved the rows by 44, as rows above them were measured'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-down-by-arrow-keys-with-rows-lower-than-estimated:
    clauses: [list.anchoring]
    at:
      - 'step 8: list.anchoring, v: a scroll of 40 toward the start moved the rows by -22, as rows above them were measured'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-down-by-page-keys-with-rows-lower-than-estimated:
    clauses: [list.no-step-back]
    at:
      - 'step 5: list.no-step-back, v: in a scroll toward the start, the rows went 94 the other way'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-down-by-wheel-with-rows-lower-than-estimated:
    clauses: [list.anchoring, list.no-step-back]
    at:
      - 'step 7: list.anchoring, v: a scroll of 120 toward the start moved the rows by 6, as rows above them were measured'
      - 'step 10: list.no-step-back, v: in a scroll toward the start, the rows went 26 the other way'
    reason: It does not make up for rows that are measured above the viewport.
  list.up-from-end-by-wheel-with-rows-lower-than-estimated:
    clauses: [list.anchoring, list.no-step-back]
    at:
      - 'step 5: list.anchoring, v: a scroll of 120 toward the start moved the rows by 6, as rows above them were measured'
      - 'step 9: list.no-step-back, v: in a scroll toward the start, the rows went 56 the other way'
    reason: It does not make up for rows that are measured above the viewport.
  list.viewport-grows-shrinks-with-rows-higher-than-estimated:
    clauses: [view.resize-keeps-place]
    at:
      - 'step 10: view.resize-keeps-place, v: vertically, setSize changed the offset from 10903 to 10670, though the range is 10820'
    reason: It does not make up for rows that are measured above the viewport.
