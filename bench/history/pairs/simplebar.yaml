package: simplebar-core
field: web
with: { simplebar: 6.2.5 }
read: the source, 1.2.0 to 1.3.2
pairs:
  - id: simplebar-rtl-drag
    buggy: 1.2.3
    fixed: 1.2.4
    link: https://github.com/Grsmto/simplebar/pull/666
    symptom: In a right-to-left page the vertical thumb is dragged the wrong way
    page: simplebar?dir=rtl
    clauses: [view.drag-follows, view.drag-reaches-ends, view.grab-no-jump]
    reproduce: web/simplebar.mjs
    first: caught
  - id: simplebar-held-thumb-fades
    buggy: 1.2.4
    fixed: 1.2.5
    link: https://www.npmjs.com/package/simplebar-core/v/1.2.5
    symptom: The thumb fades away while it is held
    page: simplebar
    clauses: [view.thumb-visible]
    reproduce: web/simplebar.mjs
    first: missed
    why: No scenario holds a thumb still for long, and no law says that it stays in sight. It takes both, with the pointer off the area.
