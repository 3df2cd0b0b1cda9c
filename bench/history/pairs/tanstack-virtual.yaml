package: '@tanstack/react-virtual'
field: web
with: { react: 19.3.1, react-dom: 19.3.1 }
read: "its core's changelog, 3.13.12 to 3.13.17"
pairs:
  - id: tanstack-last-row-in-padding
    buggy: 3.13.14
    fixed: 3.13.15
    link: https://github.com/TanStack/virtual/pull/1105
    symptom: In a list with padding, scrollToIndex for the last row stops short of the end
    subject: tanstack-virtual
    clauses: [list.reveal-shows, list.reveal-aligns, list.ends-reachable]
    reproduce: web/lists.mjs
    first: missed
    why: No list is asked to have padding. It takes a list whose scroller has some, and a reveal of its last row.
  - id: tanstack-earlier-reveal-wins
    buggy: 3.13.15
    fixed: 3.13.16
    link: https://github.com/TanStack/virtual/pull/1106
    symptom: scrollToIndex misses its row when heights arrive late, or an earlier call is still at work
    subject: tanstack-virtual
    clauses: [list.reveal-shows, list.reveal-aligns]
    reproduce: web/lists.mjs
    first: missed
    why: A list comes to rest between two calls. It takes two reveals in one frame.
  - id: tanstack-reveal-moves-visible-row
    buggy: 3.13.16
    fixed: 3.13.17
    link: https://github.com/TanStack/virtual/pull/1110
    symptom: scrollToIndex moves a row that shows already
    subject: tanstack-virtual
    clauses: [list.reveal-least]
    reproduce: web/lists.mjs
    first: caught
left:
  - link: https://github.com/TanStack/virtual/pull/1085
    why: React is not affected
  - link: https://github.com/TanStack/virtual/pull/1080
    why: the layout of lanes; no scrolling changes
  - link: https://github.com/TanStack/virtual/pull/1095
    why: the layout of lanes; no scrolling changes
  - link: https://github.com/TanStack/virtual/pull/1029
    why: 'not reproduced (3.13.12: scrollToIndex stops short of the last row)'
