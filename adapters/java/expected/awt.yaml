scrollproofExpectedFailures: 1
failures:
  awt.scrollbar.adjusting-in-drag:
    clauses: [awt.scrollbar.adjusting-in-drag]
  awt.scrollbar.drag-events.no-change:
    clauses: [awt.scrollbar.drag-events]
  awt.scrollbar.hold-stops:
    clauses: [awt.scrollbar.hold-stops]
  awt.scrollbar.hold-stops.back:
    clauses: [awt.scrollbar.hold-stops]
  awt.scrollbar.key-events:
    clauses: [awt.scrollbar.key-events]
  awt.scrollbar.legacy-names:
    clauses: [awt.scrollbar.legacy-names]
  awt.scrollbar.step-never-wraps:
    clauses: [awt.scrollbar.step-never-wraps]
  awt.scrollpane.adjusting-in-drag:
    clauses: [awt.scrollpane.adjusting-in-drag]
  awt.scrollpane.bar-goes-away:
    clauses: [awt.scrollpane.bar-goes-away]
  awt.scrollpane.never:
    clauses: [awt.scrollpane.never]
  awt.scrollpane.program-event:
    clauses: [awt.scrollpane.program-event]
