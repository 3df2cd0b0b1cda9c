scrollproofExpectedFailures: 2
edition: 2
failures:
  dom.react-virtuoso-tall-row-flips:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  dom.virtua-tall-row-flips:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
  list.row-that-higher-than-viewport-revealed:
    clauses: [list.reveal-least]
    at:
      - 'step 3: list.reveal-least, v: row 152 showed already, and moved by 250'
    reason: It aligns whichever edge of a tall row is out of sight.
