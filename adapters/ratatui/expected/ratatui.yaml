scrollproofExpectedFailures: 1
failures:
  ratatui-small-thumb-runs-ahead:
    clauses: [view.thumb-position]
    reason: 'A thumb enlarged to one cell is placed as if it were still smaller.'
