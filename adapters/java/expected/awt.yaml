scrollproofExpectedFailures: 2
edition: 3
supports:
  [
    awt.canvas,
    awt.dragFollower,
    awt.font,
    awt.fonts,
    awt.label,
    awt.listener,
    awt.scrollbar,
    awt.scrollpane,
    pointer,
    hold,
    wheel,
    keys,
  ]
unsupported:
  - awt.scrollpane.metrics
  - example.at-the-end
  - example.colour-picker
  - example.follow-a-drag
  - look.fonts
  - look.fonts.missing
  - look.fonts.physical
  - look.scrollbar
  - look.scrollbar.pressed
  - look.scrollbar.small
  - look.scrollpane
  - look.scrollpane.empty
failures:
  awt.scrollbar.adjusting-in-drag:
    clauses: [awt.scrollbar.adjusting-in-drag]
    at:
      - 'step 6: bar.valueIsAdjusting has the wrong value: false'
    reason: 'The events of a drag are adjusting, but the property stays false.'
  awt.scrollbar.drag-never-wraps:
    clauses: [awt.scrollbar.drag-never-wraps]
    at:
      - 'step 4: bar.value has the wrong value: 39'
    reason: 'On X11 the value wraps, and jumps to the other end.'
  awt.scrollbar.drag-only-changes:
    clauses: [awt.scrollbar.drag-only-changes]
    at:
      - 'step 10: log.events has the wrong value: [{ adjusting: true, type: TRACK, value: 0 }, { adjusting: true, type: TRACK, value: 1 }, { adjusting: true, type: TRACK, value: 1 }]'
    reason: 'On X11 every move of a drag sends TRACK.'
  awt.scrollbar.hold-stops:
    clauses: [awt.scrollbar.hold-stops]
    at:
      - 'step 7: bar.value has the wrong value: 900'
    reason: 'A held track pages past the pointer, to the end.'
  awt.scrollbar.hold-stops.back:
    clauses: [awt.scrollbar.hold-stops]
    at:
      - 'step 8: bar.value has the wrong value: 0'
    reason: 'A held track pages past the pointer, to the end.'
  awt.scrollbar.home-key:
    clauses: [awt.scrollbar.home-key]
    at:
      - 'step 5: bar.value has the wrong value: 0'
    reason: 'On X11 Home goes to 0 when the minimum is negative.'
  awt.scrollbar.key-events:
    clauses: [awt.scrollbar.key-events]
    at:
      - 'step 12: log.types has the wrong value: ["0", "0", "0", "0", "0", "0"]'
    reason: 'A key reports the type of the last press, or 0 before any, even when nothing moved.'
  awt.scrollbar.step-never-wraps:
    clauses: [awt.scrollbar.step-never-wraps]
    at:
      - 'step 5: bar.value has the wrong value: 0'
    reason: 'The sum of the value and the increment wraps.'
  awt.scrollpane.adjusting-in-drag:
    clauses: [awt.scrollpane.adjusting-in-drag]
    at:
      - 'step 11: pane.vAdjustable.valueIsAdjusting has the wrong value: false'
    reason: 'The adjustable is never adjusting during a drag.'
  awt.scrollpane.bar-goes-away:
    clauses: [awt.scrollpane.bar-goes-away]
    at:
      - 'step 9: pane.scrollPosition has the wrong value: [10, 0]'
    reason: "When a scrolled bar goes away, both axes scroll to the pane's location in its parent."
  awt.scrollpane.never-moves-child:
    clauses: [awt.scrollpane.never-moves-child]
    at:
      - 'step 7: child.location has the wrong value: [1, -60]'
    reason: 'On X11 the position reads as set, but the child does not move sideways.'
