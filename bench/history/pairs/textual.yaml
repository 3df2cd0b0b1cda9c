package: textual
field: terminal
read: 0.15.0 to 0.87.1, for the container and its bars but not for single widgets; the pair of 8.2.4 is from outside that
pairs:
  - id: textual-hidden-bar-shows
    buggy: 0.14.0
    fixed: 0.15.0
    link: https://github.com/Textualize/textual/pull/2024
    symptom: A horizontal bar appears although that overflow is hidden
    subject: textual
    clauses: [view.bar-policy]
    reproduce: textual/main.py
    first: caught
  - id: textual-bar-leaves-moved-view
    buggy: 0.16.0
    fixed: 0.17.0
    link: https://github.com/Textualize/textual/issues/1358
    symptom: The bars of a view with an offset are moved twice, and lie apart from it
    subject: textual
    clauses: [view.bar-place]
    reproduce: textual/main.py
    first: caught
  - id: textual-dock-hides-end
    buggy: 0.17.2
    fixed: 0.17.3
    link: https://github.com/Textualize/textual/issues/2188
    symptom: The end of the content stays under a docked widget
    subject: textual
    clauses: [view.range, view.content-reachable]
    reproduce: textual/main.py
    first: missed
    why: No view has a pinned part. It takes a header or a footer, which lengthens the range.
  - id: textual-nested-child-stays-hidden
    buggy: 0.18.0
    fixed: 0.19.0
    link: https://github.com/Textualize/textual/issues/2181
    symptom: scroll_visible scrolls only the parent, and not the view around that
    subject: textual
    clauses: [view.reveal-shows, view.focus-reveals]
    reproduce: textual/main.py
    first: missed
    why: The fault is in scroll_visible alone, and the adapter calls only focus and scroll_to_region. It takes a reveal that is asked of a child of an inner view, and goes through every view around it.
  - id: textual-child-lands-under-dock
    buggy: 0.24.1
    fixed: 0.25.0
    link: https://github.com/Textualize/textual/issues/2525
    symptom: A child that is scrolled into view ends up under a docked widget
    subject: textual
    clauses: [view.reveal-shows, view.focus-reveals]
    reproduce: textual/main.py
    first: missed
    why: No view has a pinned part. It takes a header or a footer, and a reveal that must keep clear of it.
  - id: textual-keys-are-dead
    buggy: 0.41.0
    fixed: 0.42.0
    link: https://github.com/Textualize/textual/pull/3632
    symptom: The container cannot take the focus, so its keys do nothing
    subject: textual
    clauses: [view.keys-work]
    reproduce: textual/main.py
    first: caught
  - id: textual-bar-press-reaches-owner
    buggy: 0.43.0
    fixed: 0.43.1
    link: https://github.com/Textualize/textual/issues/3763
    symptom: A press on a bar also reaches the widget that it scrolls
    subject: textual
    clauses: [view.clipped-press]
    reproduce: textual/main.py
    first: missed
    why: The state tells only of presses that reach the content. It takes those that reach the view's own widget, and a law that a press on a bar is not among them.
  - id: textual-thin-bar-hides-content
    buggy: 0.45.1
    fixed: 0.46.0
    link: https://github.com/Textualize/textual/issues/3886
    symptom: With bars of no breadth the content vanishes
    subject: textual
    clauses: [view.viewport, view.press-position]
    reproduce: textual/main.py
    first: missed
    why: Every bar has the breadth that its library gives it. It takes a request for a bar of no breadth.
  - id: textual-animation-undoes-scroll
    buggy: 0.47.1
    fixed: 0.48.0
    link: https://github.com/Textualize/textual/pull/4081
    symptom: An animation that is under way overrides a later scroll
    subject: textual
    clauses: [view.scroll-to]
    reproduce: textual/main.py
    first: missed
    why: The adapter ends every animation before it answers, and its scrollTo is always animated. It takes an instant scroll in the middle of an animated one.
  - id: textual-hidden-bar-keeps-mouse
    buggy: 0.52.1
    fixed: 0.53.0
    link: https://github.com/Textualize/textual/issues/4274
    symptom: A bar that is hidden in mid-drag keeps the mouse for good
    subject: textual
    clauses: [view.release-ends-drag, view.hidden-is-still]
    reproduce: textual/main.py
    first: caught
  - id: textual-disabled-child-stops-wheel
    buggy: 0.52.1
    fixed: 0.53.0
    link: https://github.com/Textualize/textual/issues/4242
    symptom: The wheel does nothing over a disabled child
    subject: textual
    clauses: [view.wheel-direction]
    reproduce: textual/main.py
    first: missed
    why: No scenario has content that is disabled. It takes a call that disables the content, and then a turn of the wheel over it.
  - id: textual-bordered-child-off-centre
    buggy: 0.58.0
    fixed: 0.58.1
    link: https://github.com/Textualize/textual/pull/4469
    symptom: A child with a border is not brought to the centre
    subject: textual
    clauses: [view.reveal-aligns]
    reproduce: textual/main.py
    first: missed
    why: The adapter reveals a rectangle, and only at the nearest place. It takes a child with a border on one side, brought to the centre.
  - id: textual-margin-misleads-reveal
    buggy: 0.72.0
    fixed: 0.73.0
    link: https://github.com/Textualize/textual/pull/4719
    symptom: scroll_visible stops short of a child whose parent has a margin
    subject: textual
    clauses: [view.reveal-shows, view.focus-reveals]
    reproduce: textual/main.py
    first: missed
    why: A control that takes the focus has no parent with a margin or a border. It takes a focus on a control inside such a box.
  - id: textual-page-skips-row
    buggy: 0.76.0
    fixed: 0.77.0
    link: https://github.com/Textualize/textual/pull/4916
    symptom: Page Down skips the row that the horizontal bar hides
    subject: textual
    clauses: [view.page-length]
    reproduce: textual/main.py
    first: caught
  - id: textual-wheel-stops-following
    buggy: 8.2.3
    fixed: 8.2.4
    link: https://github.com/Textualize/textual/pull/6503
    symptom: A turn of the wheel at the end stops an anchored view from following its end
    subject: textual
    clauses: [view.follows-end]
    reproduce: textual/main.py
    first: missed
    why: The adapter never anchors its view. It takes a view that follows its end, a turn of the wheel toward that end, and then longer content.
left:
  - link: https://github.com/Textualize/textual/issues/2420
    why: 'not scrolling: how the style sheet reads !important'
  - link: https://github.com/Textualize/textual/pull/2684
    why: 'no reproduction was written'
  - link: https://github.com/Textualize/textual/pull/3801
    why: 'speed only'
  - link: https://github.com/Textualize/textual/pull/3816
    why: 'looks only'
  - link: https://github.com/Textualize/textual/pull/4315
    why: 'no reproduction was written'
  - link: https://github.com/Textualize/textual/pull/4433
    why: 'looks only'
  - link: https://github.com/Textualize/textual/pull/4446
    why: 'no reproduction was written'
  - link: https://github.com/Textualize/textual/commit/567caf8acb196260adf6a0a6250e3ff5093056d0
    why: 'a race; no reproduction was written'
  - link: https://github.com/Textualize/textual/pull/5257
    why: 'no reproduction was written'
