scrollproofClauses: 1
family: ModularGui scroll window
source: The original, as run
clauses:
  bars:
    strength: required
    rule: simpleScrollWindow gives a view with the bars that were asked for.
    source: The API page of ModularGui's GuiScrolling
  layout:
    strength: original
    rule: A bar is 9 thick at the far edge and takes 10 from the view and from the other bar; view and tracks are inset by 1.
    source: The original, as run
  thumb:
    strength: original
    rule: The thumb has the view's share of the track, with no smallest size, and starts at the fraction of what is left.
    source: The original, as run
  wheel:
    strength: original
    rule: A notch over the view or a track adds the ratio squared to the fraction, or a tenth of a ratio below 0.1.
    source: The original, as run
  shift-wheel:
    strength: original
    rule: With shift the wheel works the horizontal bar; an axis with no bar does not scroll.
    source: The original, as run
  drag:
    strength: original
    rule: A left drag adds the pointer's travel, over the track less the thumb, to the fraction at the press.
    source: The original, as run
  track-press:
    strength: original
    rule: A press beside the thumb acts as a drag from the thumb's centre.
    source: The original, as run
  snap-back:
    strength: original
    rule: More than 50 pixels to the side of the track, the fraction returns to what it was at the press.
    source: The original, as run
  middle-drag:
    strength: original
    rule: A middle drag on the view moves each axis against the pointer, by the ratio times the travel over the view less the thumb.
    source: The original, as run
  no-travel:
    strength: original
    rule: Where the thumb fills its track, no drag moves the fraction.
    source: The original, as run
  over-rows:
    strength: platform
    rule: The wheel scrolls a window under its opaque rows, but not under an opaque element in front of it.
    source: The reference's own choice
  nested-wheel:
    strength: required
    rule: The wheel moves only the innermost window that has something to scroll.
    source: A law of any scroll view
