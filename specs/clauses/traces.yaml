scrollproofClauses: 1
family: Traces
source: Seeded random steps played on the original, with the values read back
clauses:
  awt-scrollbar:
    strength: original
    rule: A Scrollbar gives the values that OpenJDK 17 gave for the same calls.
  awt-scrollpane:
    strength: original
    rule: A ScrollPane gives the values that OpenJDK 17 on X11 gave for the same calls.
  lanterna-scrollbar:
    strength: original
    rule: A ScrollBar gives the values and cells that Lanterna 3.1.3 gave for the same calls.
  gui-geometry:
    strength: original
    rule: Elements have the geometry that CodeChickenLib 1.20.1 gave for the same constraints.
  gui-scrolling:
    strength: original
    rule: A scroll window has the geometry and hover that CodeChickenLib 1.20.1 gave for the same input.
  data-output:
    strength: original
    rule: An MCDataOutput writes the bytes that CodeChickenLib 1.20.1 wrote for the same calls.
