scrollproofExpectedFailures: 2
edition: 2
failures:
  list-html-cafae358.div-list-ba9bd7ce.list.page-down-from-start-by-small-steps:
    clauses: [list.rows-cover]
    at:
      - 'step 10: list.rows-cover, v: there is a blank between row 23 and row 25'
  list-html-cafae358.div-list-ba9bd7ce.list.page-leaps-through-rows:
    clauses: [list.rows-cover]
    at:
      - 'step 3: list.rows-cover, v: there is a blank between row 98 and row 100'
  list-html-cafae358.div-list-ba9bd7ce.list.page-many-leaps-leave-no-rows-behind:
    clauses: [list.rows-cover]
    at:
      - 'step 3: list.rows-cover, v: there is a blank between row 73 and row 75'
  list-html-cafae358.div-list-ba9bd7ce.list.page-to-end-back-to-start:
    clauses: [list.rows-cover]
    at:
      - 'step 3: list.rows-cover, v: there is a blank between row 198 and row 200'
  list-html-cafae358.div-list-ba9bd7ce.list.page-up-by-small-steps-over-rows-that-were-never-seen:
    clauses: [list.rows-cover]
    at:
      - 'step 11: list.rows-cover, v: there is a blank between row 123 and row 125'
  list-html-cafae358.div-list-ba9bd7ce.list.page-up-down-by-wheel:
    clauses: [list.rows-cover]
    at:
      - 'step 7: list.rows-cover, v: there is a blank between row 48 and row 50'
