scrollproofExpectedFailures: 2
edition: 3
supports: [lanterna.scrollbar, view, vertical, horizontal, proportional]
unsupported:
  - look.lanterna
  - look.lanterna.edge
  - look.view.no-bars
failures:
  lanterna.scrollbar.position-limits:
    clauses: [lanterna.scrollbar.position-limits]
    at:
      - 'step 6: bar.scrollPosition has the wrong value: 81'
    reason: 'The position is limited only when the bar is drawn, and a negative one is kept.'
  lanterna.scrollbar.position-limits.negative:
    clauses: [lanterna.scrollbar.position-limits]
    at:
      - 'step 6: bar.scrollPosition has the wrong value: -1'
    reason: 'The position is limited only when the bar is drawn, and a negative one is kept.'
