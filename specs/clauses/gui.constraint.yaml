scrollproofClauses: 1
family: ModularGui constraints
source: The API page of ModularGui's Constraint
clauses:
  literal:
    strength: required
    rule: A literal constraint is a fixed value.
  dynamic:
    strength: required
    rule: A dynamic constraint asks its supplier again each frame.
  match:
    strength: required
    rule: A match is the value of its reference.
  relative:
    strength: required
    rule: A relative constraint is its reference plus an offset, which may be supplied.
  between:
    strength: required
    rule: A between constraint lies at a position from its start, 0, to its end, 1, plus an offset; each may be supplied, and the position may lie outside.
  clamp:
    strength: required
    rule: With clamp, the position stays between 0 and 1.
  clamp-then-offset:
    strength: original
    rule: The offset is added after the position is clamped.
    source: The original, as run
  mid-point:
    strength: required
    rule: A mid-point is half way between its references, plus an offset, which may be supplied.
  whole:
    strength: required
    rule: A constraint gives a whole number unless it is precise.
  toward-zero:
    strength: original
    rule: The fraction is cut toward zero, as Java's cast to int does, and a derived value is not cut again.
    source: The original, as run
  axis:
    strength: required
    rule: A constraint's axis is that of its references, and null when it has none.
  wrong-axis:
    strength: original
    rule: 'A constraint on one axis cannot be applied to the other, nor have references on both: each throws IllegalStateException.'
    source: The original, as run
  cache:
    strength: required
    rule: A value is cached until the next frame starts.
  mark-dirty:
    strength: required
    rule: markDirty clears one constraint's cache at once, and clearGeometryCache an element's.
