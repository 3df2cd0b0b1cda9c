package: element-plus
field: web
with: { vue: 3.5.48 }
read: the scrollbar component's source, 2.8.0 to 2.11.9
pairs:
  - id: element-plus-sideways-drag
    buggy: 2.10.1
    fixed: 2.10.2
    link: https://github.com/element-plus/element-plus/issues/20951
    symptom: A drag of the horizontal thumb is scaled by the content's height, so it barely scrolls
    page: element-plus?shape=wide
    clauses: [view.drag-follows, view.drag-reaches-ends]
    reproduce: web/elementPlus.mjs
    first: caught
