package: rc-virtual-list
field: web
with: { react: 18.3.1, react-dom: 18.3.1 }
read: the source, 3.14.2 to 3.17.1; one earlier fix was known before
pairs:
  - id: rc-virtual-list-widened
    buggy: 3.10.7
    fixed: 3.10.8
    link: https://github.com/react-component/virtual-list/pull/230
    symptom: The horizontal offset stays out of range after the list is widened
    page: rc-virtual-list?wide
    clauses: [view.resize-clamps, view.offset-in-range]
    reproduce: web/rcVirtualList.mjs
    first: missed
    why: check finds no horizontal axis, as the list scrolls sideways by a margin. It takes that axis, and an area that grows while at its end.
  - id: rc-virtual-list-scaled
    buggy: 3.14.2
    fixed: 3.14.3
    link: https://github.com/react-component/virtual-list/pull/278
    symptom: In a scaled box the thumb stops short of the end of its track
    page: rc-virtual-list?scaled
    clauses: [view.thumb-position, view.thumb-end, view.thumb-in-track, view.drag-follows]
    reproduce: web/rcVirtualList.mjs
    first: caught
  - id: rc-virtual-list-sideways-drag
    buggy: 3.14.3
    fixed: 3.14.4
    link: https://github.com/react-component/virtual-list/pull/280
    symptom: The horizontal thumb runs far ahead of the pointer
    page: rc-virtual-list?wide
    clauses: [view.drag-follows, view.drag-reaches-ends]
    reproduce: web/rcVirtualList.mjs
    first: missed
    why: check finds no horizontal axis, as the list scrolls sideways by a margin. It takes an offset read from where the content is drawn.
  - id: rc-virtual-list-nested-wheel
    buggy: 3.14.5
    fixed: 3.14.6
    link: https://github.com/react-component/virtual-list/pull/288
    symptom: One turn of the wheel scrolls both of two nested lists
    page: rc-virtual-list?nested
    clauses: [view.nested-wheel]
    reproduce: web/rcVirtualList.mjs
    first: missed
    why: check does not watch the scroller around an area. It takes a law that a turn which the area can use moves no outer area.
  - id: rc-virtual-list-margins
    buggy: 3.14.8
    fixed: 3.15.0
    link: https://www.npmjs.com/package/rc-virtual-list/v/3.15.0
    symptom: "The rows' margins are not measured, so the last row cannot be reached"
    page: rc-virtual-list?margins
    clauses: [view.content-reachable, list.ends, list.ends-reachable]
    reproduce: web/rcVirtualList.mjs
    first: missed
    why: check did not see that the last row stays hidden. The clauses of lists were added here after the first play. It takes a law that the last row shows whole at the wheel's end.
  - id: rc-virtual-list-press-scrolls
    buggy: 3.16.0
    fixed: 3.16.1
    link: https://www.npmjs.com/package/rc-virtual-list/v/3.16.1
    symptom: In a scrolled page, a press and a small move on a row scrolls the list
    page: rc-virtual-list?long-page
    clauses: [view.stray-press]
    reproduce: web/rcVirtualList.mjs
    first: missed
    why: check never presses the content. It takes a press and a small move on inert content, in a scrolled page.
  - id: rc-virtual-list-jumps-going-up
    buggy: 3.16.1
    fixed: 3.17.0
    link: https://www.npmjs.com/package/rc-virtual-list/v/3.17.0
    symptom: Rows jump as unmeasured ones come in from above
    page: rc-virtual-list?uneven
    clauses: [view.even-steps, list.anchoring, list.no-step-back]
    reproduce: web/rcVirtualList.mjs
    first: missed
    why: No law of lists saw the jump. Their clauses were added here after the first play. It takes small turns upwards after a far jump, with the rows held to each turn.
left:
  - link: https://www.npmjs.com/package/rc-virtual-list/v/3.14.5
    why: changes only a warning
  - link: https://www.npmjs.com/package/rc-virtual-list/v/3.14.8
    why: needs Firefox
