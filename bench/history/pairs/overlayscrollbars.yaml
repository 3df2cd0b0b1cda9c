package: overlayscrollbars
field: web
read: the changelog, 2.2.0 to 2.8.3
pairs:
  - id: overlayscrollbars-smooth-drag
    buggy: 2.1.1
    fixed: 2.2.0
    link: https://github.com/KingSora/OverlayScrollbars/issues/515
    symptom: With smooth scrolling in the style, the content lags behind a dragged thumb
    page: overlayscrollbars?smooth
    clauses: [view.drag-follows]
    reproduce: web/overlayScrollbars.mjs
    first: missed
    why: A held thumb is judged only once the view is at rest. It takes a law that it is under the pointer in the next frame.
  - id: overlayscrollbars-rtl-thumb
    buggy: 2.3.0
    fixed: 2.3.1
    link: https://www.npmjs.com/package/overlayscrollbars/v/2.3.1
    symptom: In a right-to-left page the horizontal thumb is drawn in the wrong place
    page: overlayscrollbars?shape=wide&dir=rtl
    clauses: [view.thumb-position, view.thumb-end, view.thumb-in-track, view.thumb-start, view.thumb-direction]
    reproduce: web/overlayScrollbars.mjs
    first: caught
  - id: overlayscrollbars-press-moves-page
    buggy: 2.7.2
    fixed: 2.7.3
    link: https://github.com/KingSora/OverlayScrollbars/issues/629
    symptom: A press on the bar focuses the viewport, which scrolls the page
    page: overlayscrollbars?long-page
    clauses: [view.grab-no-jump, view.stray-press]
    reproduce: web/overlayScrollbars.mjs
    first: missed
    why: check does not watch the scroller around an area. It takes a law that a press on a bar moves no outer area, with the area partly out of the window.
  - id: overlayscrollbars-details-opened
    buggy: 2.8.1
    fixed: 2.8.2
    link: https://www.npmjs.com/package/overlayscrollbars/v/2.8.2
    symptom: The bar is not updated when a child gets an empty attribute, as a details element does when it opens
    page: overlayscrollbars
    clauses: [view.thumb-proportional]
    reproduce: web/overlayScrollbars.mjs
    first: missed
    why: check opens no details, and changes content only by its style. It takes content that grows by an attribute, such as `open`.
left:
  - link: https://github.com/KingSora/OverlayScrollbars/issues/542
    why: makes a measure finer; no wrong behaviour is named
  - link: https://www.npmjs.com/package/overlayscrollbars/v/2.3.0
    why: "the page's offset is only sometimes lost at the start; not tried"
  - link: https://github.com/KingSora/OverlayScrollbars/discussions/560
    why: needs iOS
  - link: https://github.com/KingSora/OverlayScrollbars/discussions/559
    why: needs Safari
  - link: https://github.com/KingSora/OverlayScrollbars/issues/562
    why: needs a browser without scroll timelines
  - link: https://github.com/KingSora/OverlayScrollbars/issues/581
    why: changes only a warning
  - link: https://github.com/KingSora/OverlayScrollbars/issues/598
    why: a flicker of one frame; not tried
  - link: https://github.com/KingSora/OverlayScrollbars/issues/630
    why: needs a pen
  - link: https://github.com/KingSora/OverlayScrollbars/issues/625
    why: reversed flows came as a feature
  - link: https://github.com/KingSora/OverlayScrollbars/issues/538
    why: 'not reproduced (2.2.1: the viewport can be wider than the area)'
  - link: https://github.com/KingSora/OverlayScrollbars/discussions/546
    why: 'not reproduced (2.3.0: the bar is not updated in an area that was hidden when it was made)'
  - link: https://github.com/KingSora/OverlayScrollbars/issues/578
    why: "not reproduced (2.4.3: the page's own bar is not updated when the window is resized)"
  - link: https://github.com/KingSora/OverlayScrollbars/issues/597
    why: 'not reproduced (2.4.6: a bar that hides by itself does so while its thumb is held)'
  - link: https://www.npmjs.com/package/overlayscrollbars/v/2.6.1
    why: "not reproduced (2.6.1: the area's own height is overwritten)"
