scrollproofClauses: 1
family: Any scroll view
source: A law of any scroll view
clauses:
  finite:
    strength: required
    rule: Offsets, sizes and positions are numbers, no size is negative, and no size of view or content raises an error.
  viewport:
    strength: required
    rule: The viewport is the view's size less its borders and bars, which take at most 48 from either dimension.
  range:
    strength: required
    rule: The largest offset is the content's length less the viewport's, or 0. Content with no area may count as none. A subject that declares overscroll may go on as far as the content's length.
  offset-in-range:
    strength: required
    rule: The offset stays between 0 and the largest offset, whatever is asked.
  resize-clamps:
    strength: required
    rule: When the content shrinks or the view grows, the offset comes back into range with no further input.
  scroll-to:
    strength: required
    rule: Scrolling to an offset within the range gives that offset.
  same-size:
    strength: required
    rule: Setting a size to what it already is leaves the offset alone.
  content-follows:
    strength: required
    rule: The content lies at the viewport's corner less the offset.
  bar-when-needed:
    strength: required
    rule: Where content is hidden, there is a bar for that axis, also when only the other bar hides it.
  no-phantom-bar:
    strength: required
    rule: A view that hides its bars shows none for content that fits, even exactly.
  idle:
    strength: required
    rule: With no button held, time alone changes neither the offset nor the layout.
  thumb-in-track:
    strength: required
    rule: The thumb lies within its track.
  thumb-visible:
    strength: required
    rule: While there is anything to scroll to and the track has room, the thumb is at least one unit long.
  thumb-start:
    strength: required
    rule: At the offset 0 the thumb touches the start of the track.
  thumb-end:
    strength: required
    rule: At the largest offset the thumb touches the end of the track.
  thumb-keeps-length:
    strength: required
    rule: The thumb's length does not depend on the offset.
  thumb-direction:
    strength: required
    rule: The thumb never moves against the offset.
  thumb-proportional:
    strength: required
    rule: A proportional thumb has the share of the track that the viewport has of the whole range, but is no shorter than the declared smallest thumb.
  thumb-position:
    strength: required
    rule: The thumb has gone as far through the free track as the offset has through its range.
  grab-no-jump:
    strength: required
    rule: Pressing the thumb, anywhere on it, does not change the offset.
  drag-follows:
    strength: required
    rule: A dragged thumb keeps its place under the pointer, as far as the track allows. More than 40 from the track it may instead return to where it was.
  drag-reaches-ends:
    strength: required
    rule: Dragging the thumb to an end of the track reaches that end of the content.
  release-ends-drag:
    strength: required
    rule: With no button held, moving the pointer does not scroll, wherever the button was released.
  resize-in-drag:
    strength: required
    rule: Content that shrinks in the middle of a drag leaves the view usable.
  axes-independent:
    strength: required
    rule: Working one bar does not move the other axis.
  track-direction:
    strength: required
    rule: A press on the track never scrolls away from the pointer.
  track-hold-stops:
    strength: required
    rule: Holding the button on the track stops when the thumb reaches the pointer, and never turns back.
  change-events:
    strength: required
    rule: Listeners hear of each change that input makes, and not of a pointer move that changes nothing.
  wheel-direction:
    strength: required
    rule: The wheel scrolls a view that has somewhere to go, and a positive turn never scrolls toward the start.
  wheel-outside:
    strength: required
    rule: The wheel does not scroll a view that the pointer is not over.
  wheel-fractions:
    strength: required
    rule: Parts of a notch add up to what a whole notch scrolls.
  key-direction:
    strength: required
    rule: Down, right, Page Down and End never scroll toward the start; their opposites never scroll toward the end.
  clipped-press:
    strength: required
    rule: A press outside the viewport does not reach the content that is clipped there.
  press-position:
    strength: required
    rule: A press reaches the point of the content that shows under the pointer.
  hover:
    strength: required
    rule: The hovered row is the one under the pointer, also after the wheel has moved the rows under a still pointer.
  nested-wheel:
    strength: required
    rule: A wheel turn that an inner view can use moves only the inner view.
  idle-inner-wheel:
    strength: required
    rule: An inner view with nothing to scroll leaves the wheel to the view around it.
  policy-track-press:
    strength: platform
    rule: A press on the track may scroll by a page, jump to the pointer, or do nothing.
    source: Toolkits rightly differ
  policy-drag-aside:
    strength: platform
    rule: A drag far to the side of the bar may go on, or return to where it began.
    source: Toolkits rightly differ
  policy-growth:
    strength: platform
    rule: When the content grows, a view may keep its offset or its fraction of the range.
    source: Toolkits rightly differ
  policy-growth-in-drag:
    strength: platform
    rule: When the content grows during a drag, the next move may go on from the offset or leap to keep the thumb under the pointer.
    source: Toolkits rightly differ
  policy-shift-wheel:
    strength: platform
    rule: With shift, the wheel may scroll sideways or as it does without.
    source: Toolkits rightly differ
  policy-chaining:
    strength: platform
    rule: At the end of an inner view, the wheel may pass to the outer view or stop.
    source: Toolkits rightly differ
  policy-end-key:
    strength: platform
    rule: The End key may go to the end, or be ignored.
    source: Toolkits rightly differ
