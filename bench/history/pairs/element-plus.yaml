package: element-plus
field: web
with: { vue: 3.5.48 }
read: "the scrollbar's source, 2.8.0 to 2.14.9"
pairs:
  - id: element-plus-sideways-drag
    buggy: 2.10.1
    fixed: 2.10.2
    link: https://github.com/element-plus/element-plus/issues/20951
    symptom: "A drag of the horizontal thumb is scaled by the content's height, so it barely scrolls"
    page: element-plus?shape=wide
    clauses: [view.drag-follows, view.drag-reaches-ends]
    reproduce: web/elementPlus.mjs
    first: caught
  - id: element-plus-box-resized
    buggy: 2.10.6
    fixed: 2.10.7
    link: https://www.npmjs.com/package/element-plus/v/2.10.7
    symptom: The thumb keeps its length when the box around the area is resized
    page: element-plus
    clauses: [view.thumb-proportional, view.thumb-position, view.thumb-end, view.thumb-in-track]
    reproduce: web/elementPlus.mjs
    first: missed
    why: After resizing the box, check sends a resize event to the window, which hides the bug. It takes a resize of the box alone.
  - id: element-plus-thumb-left-behind
    buggy: 2.13.6
    fixed: 2.13.7
    link: https://www.npmjs.com/package/element-plus/v/2.13.7
    symptom: The thumb is not moved when the area is resized
    page: element-plus
    clauses: [view.thumb-position, view.thumb-end, view.thumb-in-track]
    reproduce: web/elementPlus.mjs
    first: caught
  - id: element-plus-after-transition
    buggy: 2.14.3
    fixed: 2.14.4
    link: https://www.npmjs.com/package/element-plus/v/2.14.4
    symptom: The thumb keeps its length when a transition of the content changes the range
    page: element-plus
    clauses: []
    reproduce: web/elementPlus.mjs
    first: missed
    why: Nothing changes the content by a transition. It takes content whose range changes at the end of a transform's transition.
left:
  - link: https://www.npmjs.com/package/element-plus/v/2.8.8
    why: guards against an error in a kept-alive component; no scrolling changes
  - link: https://www.npmjs.com/package/element-plus/v/2.9.9
    why: stops a click event; no scrolling changes
  - link: https://www.npmjs.com/package/element-plus/v/2.10.0
    why: a drag keeps its scale as content loads, which came with a feature
  - link: https://www.npmjs.com/package/element-plus/v/2.13.7
    why: changes only when an event is sent
