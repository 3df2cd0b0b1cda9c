package: egui
field: desktop
# To compile few versions, a pair may span more releases than the one that has its fix.
read: 0.27.0 to 0.33.3
pairs:
  - id: egui-reveal-leaks
    buggy: 0.26.2
    fixed: 0.27.2
    link: https://github.com/emilk/egui/pull/4174
    symptom: A reveal in an area that scrolls one way also scrolls an unrelated area the other way
    subject: egui
    clauses: [view.reveal-least]
    reproduce: egui/src/bugs.rs
    first: missed
    why: No scenario has two views side by side, or a view that scrolls one way only. It takes both, and a law that a call on one view moves no view beside it.
  - id: egui-disabled-area-scrolls
    buggy: 0.27.2
    fixed: 0.28.1
    link: https://github.com/emilk/egui/pull/4457
    symptom: The wheel scrolls an area in a disabled Ui
    subject: egui
    clauses: [view.disabled-is-still]
    reproduce: egui/src/bugs.rs
    first: missed
    why: No request disables a view. It takes one, and a law that a disabled view is still.
  - id: egui-scroll-by-needs-pointer
    buggy: 0.27.2
    fixed: 0.28.1
    link: https://github.com/emilk/egui/pull/4303
    symptom: scroll_with_delta does nothing unless the pointer is over the area
    subject: egui
    clauses: [view.scroll-to]
    reproduce: egui/src/bugs.rs
    first: missed
    why: No request scrolls by a distance. It takes one, held to a scroll to the same place, wherever the pointer is.
  - id: egui-drag-beside-area
    buggy: 0.27.2
    fixed: 0.28.1
    link: https://github.com/emilk/egui/pull/4611
    symptom: A drag beside an area that has shrunk to its content scrolls it
    subject: egui
    clauses: [view.stray-press]
    reproduce: egui/src/bugs.rs
    first: missed
    why: A view always fills its room, and never shrinks to its content. It takes a stray press in the room beside a shrunk view.
  - id: egui-press-on-clipped-widget
    buggy: 0.27.2
    fixed: 0.28.1
    link: https://github.com/emilk/egui/pull/4675
    symptom: A widget that is scrolled out of sight takes a press
    subject: egui
    clauses: [view.clipped-press, view.hover]
    reproduce: egui/src/bugs.rs
    first: missed
    why: It needs a small control just out of sight, and the content is one large control. It takes such controls, and a law that a hidden one gets no press.
  - id: egui-floating-bar-is-hard-to-grab
    buggy: 0.27.2
    fixed: 0.28.1
    link: https://github.com/emilk/egui/pull/4754
    symptom: A floating bar does not widen under a pointer that is on its full width
    subject: egui
    clauses: []
    reproduce: egui/src/bugs.rs
    first: missed
    why: No law says how near a pointer must come for a thin bar to widen. It takes a law that it widens for any pointer within its wide shape.
  - id: egui-content-spills-for-a-frame
    buggy: 0.28.1
    fixed: 0.31.1
    link: https://github.com/emilk/egui/pull/5006
    symptom: Content that has just outgrown its area is painted outside it for a frame
    subject: egui
    clauses: []
    reproduce: egui/src/bugs.rs
    first: missed
    why: A view is judged at rest, and its state does not say where the content is clipped. It takes the clip in the state, watched in each frame after the content changes.
  - id: egui-fling-after-rest
    buggy: 0.28.1
    fixed: 0.31.1
    link: https://github.com/emilk/egui/pull/5175
    symptom: Content that is dragged, held still and let go flies on
    subject: egui
    clauses: [view.fling-rests]
    reproduce: egui/src/bugs.rs
    first: missed
    why: It shows only if frames stop under a resting finger, and the adapter was made to stop them after this fix was read. It takes a pan that rests before it lifts, with no frames in between.
  - id: egui-thumb-leaves-track
    buggy: 0.31.1
    fixed: 0.32.0
    link: https://github.com/emilk/egui/pull/5286
    symptom: The smallest thumb sticks out of its track at both ends
    subject: egui
    clauses: [view.thumb-in-track, view.thumb-start, view.thumb-end]
    reproduce: egui/src/bugs.rs
    first: caught
  - id: egui-no-fling-by-touch
    buggy: 0.31.1
    fixed: 0.32.0
    link: https://github.com/emilk/egui/pull/5778
    symptom: Content does not coast after a finger has flung it
    subject: egui
    clauses: [view.fling-rests]
    reproduce: egui/src/bugs.rs
    first: missed
    why: Whether content coasts is a policy. It takes a declared capability to fling, and a law that a quick pan then coasts.
  - id: egui-press-on-full-thumb-panics
    buggy: 0.32.0
    fixed: 0.33.3
    link: https://github.com/emilk/egui/pull/7440
    symptom: A press on a bar whose content fits panics in a debug build
    subject: egui
    clauses: [threw, view.finite]
    reproduce: egui/src/bugs.rs
    first: caught
  - id: egui-bars-show-in-foreign-drag
    buggy: 0.32.0
    fixed: 0.33.3
    link: https://github.com/emilk/egui/pull/7689
    symptom: The bars light up while something else is dragged over the area
    subject: egui
    clauses: []
    reproduce: egui/src/bugs.rs
    first: missed
    why: The state has no opacity, and nothing beside a view can be dragged. It takes a bar's opacity, read during a drag that began elsewhere.
  - id: egui-content-off-the-pixel-grid
    buggy: 0.32.0
    fixed: 0.33.3
    link: https://github.com/emilk/egui/pull/7710
    symptom: At a fractional offset the widgets in an area shift against each other
    subject: egui
    clauses: []
    reproduce: egui/src/bugs.rs
    first: missed
    why: A part of a pixel is within the tolerance. It takes a law that content at rest is drawn on whole pixels.
left:
  - {
      link: 'https://github.com/emilk/egui/pull/4174',
      why: 'its second fix is to an animation that no release had yet',
    }
  - { link: 'https://github.com/emilk/egui/pull/4733', why: 'in the margins of Window, not in the area' }
  - { link: 'https://github.com/emilk/egui/pull/3660', why: 'in the painting of TextEdit, not in the area' }
