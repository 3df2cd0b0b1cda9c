scrollproofClauses: 1
family: Lanterna ScrollBar
source: The API page of Lanterna's ScrollBar
clauses:
  defaults:
    strength: required
    rule: A new bar has its direction, the maximum 100 and the position 0.
  setters:
    strength: required
    rule: The maximum, the position and the view size are kept as set, and each setter returns the bar.
  position-limits:
    strength: required
    rule: The position stays between 0 and the maximum less the view size.
    difference:
      documented: The position stays between 0 and maximum − viewSize.
      original: It is limited only when the bar is drawn, and one that is negative, or that passes 32 bits with the view size, is kept.
      follows: the documentation, at once
  own-length:
    strength: original
    rule: A view size of 0 or less means the bar's own length.
    source: The original, as run
  negative-maximum:
    strength: original
    rule: A negative maximum or size throws IllegalArgumentException and changes nothing.
    source: The original, as run
  cells:
    strength: original
    rule: One cell shows the track; two show the arrows; more put a track between the arrows, which point along the bar.
    source: The original, as run
  tracker:
    strength: required
    rule: The view size sets the tracker's length, and the position its place.
  rounding:
    strength: original
    rule: The tracker's length and place are rounded down, in 32-bit floats, and it is at least one cell long.
    source: The original, as run
  fixed-tracker:
    strength: original
    rule: With its growing tracker turned off, the tracker is one cell.
    source: The original, as run
  no-input:
    strength: required
    rule: The bar takes no input.
