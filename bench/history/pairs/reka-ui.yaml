package: reka-ui
field: web
with: { vue: 3.5.48 }
read: "the scroll area's source, 2.5.0 to 2.12.0"
pairs:
  - id: reka-thumb-after-growth
    buggy: 2.6.0
    fixed: 2.6.1
    link: https://github.com/unovue/reka-ui/pull/2306
    symptom: The thumb is not moved when the content or the area changes its size
    page: reka-ui
    clauses: [view.thumb-position, view.thumb-end, view.thumb-in-track]
    reproduce: web/radixAndReka.mjs
    first: caught
  - id: reka-padded-track
    buggy: 2.6.0
    fixed: 2.6.1
    link: https://www.npmjs.com/package/reka-ui/v/2.6.1
    symptom: "A vertical bar's padding is read from its sides, so the thumb overruns the track"
    page: reka-ui?padded-bar
    clauses: [view.thumb-in-track, view.thumb-end]
    reproduce: web/radixAndReka.mjs
    first: caught
left:
  - link: https://www.npmjs.com/package/reka-ui/v/2.12.0
    why: the wheel and scroll listeners were moved for speed; no scrolling changes
  - link: https://www.npmjs.com/package/reka-ui/v/2.9.9
    why: 'not reproduced (2.9.9: when the bars show for the second time, they leave no room for the corner)'
