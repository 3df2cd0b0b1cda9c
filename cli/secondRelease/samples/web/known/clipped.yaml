scrollproofExpectedFailures: 2
edition: 2
failures:
  clipped-html-f4e8854f.div-list-ba9bd7ce.vertical-both-ends-are-reached:
    clauses: [view.content-reachable]
    at:
      - 'step 3: view.content-reachable, v: vertically, the last 85 pixels of the content cannot be scrolled into sight'
  clipped-html-f4e8854f.div-list-ba9bd7ce.vertical-content-shrinks-at-end:
    clauses: [view.content-reachable]
    at:
      - 'step 3: view.content-reachable, v: vertically, the last 85 pixels of the content cannot be scrolled into sight'
  clipped-html-f4e8854f.div-list-ba9bd7ce.vertical-thumb-follows:
    clauses: [view.content-reachable]
    at:
      - 'step 7: view.content-reachable, v: vertically, the last 85 pixels of the content cannot be scrolled into sight'
  clipped-html-f4e8854f.div-list-ba9bd7ce.vertical-wheel-goes-on-turning-at-end:
    clauses: [view.content-reachable]
    at:
      - 'step 3: view.content-reachable, v: vertically, the last 85 pixels of the content cannot be scrolled into sight'
  clipped-html-f4e8854f.div-list-ba9bd7ce.vertical-wheel-turns-past-ends:
    clauses: [view.content-reachable]
    at:
      - 'step 3: view.content-reachable, v: vertically, the last 85 pixels of the content cannot be scrolled into sight'
  clipped-html-f4e8854f.div-list-ba9bd7ce.vertical-window-shrinks-grows:
    clauses: [view.content-reachable]
    at:
      - 'step 5: view.content-reachable, v: vertically, the last 85 pixels of the content cannot be scrolled into sight'
