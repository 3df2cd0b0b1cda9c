package: '@base-ui/react'
field: web
with: { react: 19.3.1, react-dom: 19.3.1 }
read: the changelog, 1.1.0 to 1.9.0; one earlier fix was known before
pairs:
  - id: base-ui-right-button
    package: '@base-ui-components/react'
    buggy: 1.0.0-beta.1
    fixed: 1.0.0-beta.2
    link: https://github.com/mui/base-ui/pull/2338
    symptom: The right button jumps on the track, and starts a drag
    page: base-ui-beta
    clauses: [view.release-ends-drag, view.stray-press]
    reproduce: web/baseUi.mjs
    first: missed
    why: No law forbids a jump by the right button, and check presses it only on the thumb. It takes a right click on the track, and a law that it moves nothing.
  - id: base-ui-wheel-over-bar
    buggy: 1.4.1
    fixed: 1.5.0
    link: https://github.com/mui/base-ui/pull/4840
    symptom: The wheel is dead over the horizontal bar of a right-to-left area
    page: base-ui?shape=wide&dir=rtl
    clauses: [view.wheel-direction]
    reproduce: web/baseUi.mjs
    first: caught
  - id: base-ui-bar-traps-wheel
    buggy: 1.5.0
    fixed: 1.6.0
    link: https://github.com/mui/base-ui/pull/4936
    symptom: At the end of the range the wheel passes to the page from the content, but not from the bar
    page: base-ui?long-page
    clauses: [view.nested-wheel]
    reproduce: web/baseUi.mjs
    first: missed
    why: check does not watch the scroller around an area. It takes a law that at an end the wheel chains over the bar as it does over the content.
  - id: base-ui-no-room-for-thumb
    buggy: 1.6.0
    fixed: 1.7.0
    link: https://github.com/mui/base-ui/pull/5099
    symptom: Where the thumb fills its track, a small drag leaps to the start
    page: base-ui?height=16
    clauses: [view.finite, view.grab-no-jump, view.drag-follows]
    reproduce: web/baseUi.mjs
    first: missed
    why: A thumb that cannot travel is not found, so it is never dragged. It takes a short drag in an area so small that the thumb fills its track.
  - id: base-ui-snaps-in-drag
    buggy: 1.6.0
    fixed: 1.7.0
    link: https://github.com/mui/base-ui/pull/5259
    symptom: Content that snaps does so under a held thumb, which leaves the pointer
    page: base-ui?snap
    clauses: [view.drag-follows]
    reproduce: web/baseUi.mjs
    first: missed
    why: Where an area snaps, the laws on distances are left out. It takes a law that a held thumb follows the pointer there too.
  - id: base-ui-drag-outlives-bar
    buggy: 1.6.0
    fixed: 1.7.0
    link: https://github.com/mui/base-ui/pull/5374
    symptom: If the bar goes in mid-drag the drag stays on, and hovering the thumb later scrolls
    page: base-ui
    clauses: [view.release-ends-drag]
    reproduce: web/baseUi.mjs
    first: missed
    why: No scenario of check makes the bar go in mid-drag. It takes content that fits while the thumb is held, and overflows again after the release.
left:
  - link: https://github.com/mui/base-ui/pull/3888
    why: changes only attributes
  - link: https://github.com/mui/base-ui/pull/4220
    why: changes only the focus
  - link: https://github.com/mui/base-ui/pull/5157
    why: needs iOS
  - link: https://github.com/mui/base-ui/pull/5145
    why: needs Safari
  - link: https://github.com/mui/base-ui/pull/5430
    why: changes only the focus
  - link: https://github.com/mui/base-ui/pull/4107
    why: 'not reproduced (1.3.0: the thumb has the wrong length in an area that was hidden when it was made)'
