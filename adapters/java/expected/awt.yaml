scrollproofExpectedFailures: 1
failures:
  awt.scrollbar.adjusting-in-drag:
    clauses: [awt.scrollbar.adjusting-in-drag]
    reason: The events of a drag are adjusting, but the property stays false.
  awt.scrollbar.drag-events.no-change:
    clauses: [awt.scrollbar.drag-events]
    reason: Every move of a drag sends an event, also when the value is the same.
  awt.scrollbar.hold-stops:
    clauses: [awt.scrollbar.hold-stops]
    reason: A held track pages past the pointer, to the end.
  awt.scrollbar.hold-stops.back:
    clauses: [awt.scrollbar.hold-stops]
    reason: A held track pages past the pointer, to the end.
  awt.scrollbar.key-events:
    clauses: [awt.scrollbar.key-events]
    reason: A key reports the type of the last press, or 0 before any, even when nothing moved.
  awt.scrollbar.legacy-names:
    clauses: [awt.scrollbar.legacy-names]
    reason: AWT converts an increment to SCROLL_LINE_DOWN or SCROLL_PAGE_DOWN, the reverse of its page.
  awt.scrollbar.step-never-wraps:
    clauses: [awt.scrollbar.step-never-wraps]
    reason: The sum of the value and the increment wraps.
  awt.scrollpane.adjusting-in-drag:
    clauses: [awt.scrollpane.adjusting-in-drag]
    reason: The adjustable is never adjusting during a drag.
  awt.scrollpane.bar-goes-away:
    clauses: [awt.scrollpane.bar-goes-away]
    reason: When a scrolled bar goes away, both axes scroll to the pane's location in its parent.
  awt.scrollpane.never:
    clauses: [awt.scrollpane.never]
    reason: Without bars, scrolling one axis moves the child to 1 on the other.
  awt.scrollpane.program-event:
    clauses: [awt.scrollpane.program-event]
    reason: The pane's own listener is in the list too.
