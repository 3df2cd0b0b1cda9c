package: ratatui
field: terminal
read: 0.26.0 to 0.29.0 in the changelog; from there to 0.30.2, each release's change to the widget's source
pairs:
  - id: ratatui-trackless-thumb-stays
    buggy: 0.26.0
    fixed: 0.26.1
    link: https://github.com/ratatui/ratatui/issues/911
    symptom: A bar with no track symbol draws its thumb at the start, whatever the position
    subject: ratatui
    clauses: [view.thumb-position, view.thumb-end]
    reproduce: ratatui/main.rs
    first: missed
    why: Every bar is drawn with its default symbols. It takes an option for a bar with no track, and then the laws of a thumb's place reach it.
  - id: ratatui-thumb-vanishes
    buggy: 0.26.1
    fixed: 0.26.2
    link: https://github.com/ratatui/ratatui/pull/959
    symptom: No thumb is drawn for a long list
    subject: ratatui
    clauses: [view.thumb-visible]
    reproduce: ratatui/main.rs
    first: caught
  - id: ratatui-empty-area-panics
    buggy: 0.29.0
    fixed: 0.30.0
    link: https://github.com/ratatui/ratatui/pull/1529
    symptom: A bar in an area that has length but no breadth panics
    subject: ratatui
    clauses: [threw, view.finite]
    reproduce: ratatui/main.rs
    first: missed
    why: A bar always gets a breadth of one cell. It takes a bar of no breadth, which must not throw.
  - id: ratatui-thumb-changes-length
    buggy: 0.30.0
    fixed: 0.30.1
    link: https://github.com/ratatui/ratatui/issues/2351
    symptom: The thumb gains and loses a cell as it moves
    subject: ratatui
    clauses: [view.thumb-keeps-length]
    reproduce: ratatui/main.rs
    first: caught
  - id: ratatui-thumb-covers-arrow
    buggy: 0.30.1
    fixed: 0.30.2
    link: https://github.com/ratatui/ratatui/pull/2594
    symptom: A large thumb at the end overruns the track, and covers the arrow
    subject: ratatui
    clauses: [view.thumb-in-track]
    reproduce: ratatui/main.rs
    first: caught
left:
  - link: https://github.com/ratatui/ratatui/pull/964
    why: 'not reproduced: with no room for a track, the release before draws only the arrows'
