scrollproofExpectedFailures: 1
failures:
  awt.scrollbar.adjusting-in-drag:
    clauses: [awt.scrollbar.adjusting-in-drag]
    reason: 'The events of a drag are adjusting, but the property stays false.'
  awt.scrollbar.drag-never-wraps:
    clauses: [awt.scrollbar.drag-never-wraps]
    reason: 'On X11 the value wraps, and jumps to the other end.'
  awt.scrollbar.drag-only-changes:
    clauses: [awt.scrollbar.drag-only-changes]
    reason: 'On X11 every move of a drag sends TRACK.'
  awt.scrollbar.hold-stops:
    clauses: [awt.scrollbar.hold-stops]
    reason: 'A held track pages past the pointer, to the end.'
  awt.scrollbar.hold-stops.back:
    clauses: [awt.scrollbar.hold-stops]
    reason: 'A held track pages past the pointer, to the end.'
  awt.scrollbar.home-key:
    clauses: [awt.scrollbar.home-key]
    reason: 'On X11 Home goes to 0 when the minimum is negative.'
  awt.scrollbar.key-events:
    clauses: [awt.scrollbar.key-events]
    reason: 'A key reports the type of the last press, or 0 before any, even when nothing moved.'
  awt.scrollbar.step-never-wraps:
    clauses: [awt.scrollbar.step-never-wraps]
    reason: 'The sum of the value and the increment wraps.'
  awt.scrollpane.adjusting-in-drag:
    clauses: [awt.scrollpane.adjusting-in-drag]
    reason: 'The adjustable is never adjusting during a drag.'
  awt.scrollpane.bar-goes-away:
    clauses: [awt.scrollpane.bar-goes-away]
    reason: "When a scrolled bar goes away, both axes scroll to the pane's location in its parent."
  awt.scrollpane.never-moves-child:
    clauses: [awt.scrollpane.never-moves-child]
    reason: 'On X11 the position reads as set, but the child does not move sideways.'
