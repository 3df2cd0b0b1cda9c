package: perfect-scrollbar
field: web
read: the source, 1.4.0 to 1.5.5
pairs:
  - id: perfect-scrollbar-past-the-end
    buggy: 1.5.0
    fixed: 1.5.2
    link: https://github.com/mdbootstrap/perfect-scrollbar/issues/920
    symptom: With a fractional height, the wheel goes on scrolling past the end of the content
    page: perfect-scrollbar?height=320.3
    clauses: [view.offset-in-range, view.range]
    reproduce: web/perfectScrollbar.mjs
    first: missed
    why: The range is read from the element, and grows with the offset. The same rounding shows only as a page that is 2 too long. It takes a law that more turns of the wheel at the end move nothing.
left:
  - link: https://www.npmjs.com/package/perfect-scrollbar/v/1.5.0
    why: dragging the thumb needs a touch screen
  - link: https://www.npmjs.com/package/perfect-scrollbar/v/1.5.1
    why: an error in coasting needs a touch screen
  - link: https://www.npmjs.com/package/perfect-scrollbar/v/1.5.3
    why: needs a touch screen
  - link: https://www.npmjs.com/package/perfect-scrollbar/v/1.5.0
    why: 'not reproduced: it shows in the later version instead (1.5.0: over an inner scroller that is at its start, the wheel moves the outer one)'
