package: react-window
field: web
with: { react: 19.3.1, react-dom: 19.3.1 }
read: the changelog, 2.2.1 to 2.3.3
pairs:
  - id: react-window-misses-row
    buggy: 2.3.1
    fixed: 2.3.2
    link: https://github.com/bvaughn/react-window/pull/914
    symptom: scrollToRow misses a row whose neighbours have not been measured
    subject: react-window
    clauses: [list.reveal-shows, list.reveal-aligns]
    reproduce: web/lists.mjs
    first: caught
  - id: react-window-stale-heights
    buggy: 2.3.1
    fixed: 2.3.2
    link: https://github.com/bvaughn/react-window/pull/915
    symptom: Rows that change places keep the heights of the old places
    subject: react-window
    clauses: [list.rows-abut]
    reproduce: web/lists.mjs
    first: caught
  - id: react-window-centre-near-start
    buggy: 2.3.1
    fixed: 2.3.2
    link: https://github.com/bvaughn/react-window/pull/915
    symptom: A row near an end of the list is not centred, though it could be
    subject: react-window
    clauses: [list.reveal-aligns]
    says: row 5 lies at 100
    reproduce: web/lists.mjs
    first: missed
    why: The mended finding is another bug's. Near the start only rows 0 and 1 are centred, which the range forbids. It takes centring the row that lies across the middle of the first viewport.
left:
  - link: https://github.com/bvaughn/react-window/pull/913
    why: only in Grid, which has no adapter; not tried
  - link: https://github.com/bvaughn/react-window/pull/915
    why: right-to-left scrolling is only in Grid, which has no adapter; not tried
  - link: https://github.com/bvaughn/react-window/pull/868
    why: 'not reproduced (2.2.1: with measured rows, the offset jumps during a scroll)'
