package: '@radix-ui/react-scroll-area'
field: web
with: { react: 19.3.1, react-dom: 19.3.1 }
read: the source, 1.1.0 to 1.2.14
pairs:
  - id: radix-corner-gap
    buggy: 1.2.13
    fixed: 1.2.14
    link: https://github.com/radix-ui/primitives/pull/4009
    symptom: After one bar goes, the other keeps a gap for the corner
    page: radix
    clauses: [view.same-layout, view.bar-place]
    reproduce: web/radixAndReka.mjs
    first: missed
    why: The area was not judged, as check took a child with clipped overflow for something that covers it. It takes a law that a track regains its length once the other bar has gone.
left:
  - link: https://www.npmjs.com/package/@radix-ui/react-scroll-area/v/1.2.1
    why: takes back a new layout of the content; no scrolling changes
