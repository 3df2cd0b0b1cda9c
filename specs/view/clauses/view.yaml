scrollproofClauses: 1
family: Any scroll view
source: A law of any scroll view
clauses:
  finite:
    strength: required
    rule: Offsets, sizes and positions are numbers, and no size of view or content raises an error. A negative size counts as empty.
  viewport:
    strength: required
    rule: The viewport is the view's size less its borders and bars, which take at most 48 from either dimension, or up to 120 in a subject that always keeps that much.
  range:
    strength: required
    rule: The largest offset is the length of the content and its padding less the viewport's, or 0. It may be rounded up to whole lines, and content with no area may count as none. A subject that declares overscroll may go on as far as the content's length.
  offset-in-range:
    strength: required
    rule: At rest, the offset is between 0 and the largest offset, whatever is asked.
  resize-clamps:
    strength: required
    rule: When the content shrinks or the view grows, the offset comes back into range with no further input.
  scroll-to:
    strength: required
    rule: Scrolling to an offset within the range, or by a distance that leads there, gives that offset, or a whole line next to it. Both ends are reached exactly.
  same-size:
    strength: required
    rule: Setting a size to what it already is leaves the offset and the bars alone.
  content-follows:
    strength: required
    rule: The content lies at the viewport's corner and padding, less the offset. Content that fits may be centred, or lie at the far edge.
  bar-when-needed:
    strength: required
    rule: Where content is hidden, there is a bar for that axis, also when only the other bar hides it. A subject may have no bars at all.
  no-phantom-bar:
    strength: required
    rule: A view that hides its bars shows none on an axis where the content fits, even exactly.
  idle:
    strength: required
    rule: Once the view has come to rest, which takes at most ten seconds, time alone changes neither the offset nor the layout. Nor does it under a thumb that is held still.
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
    rule: The thumb's length does not depend on the offset, not even by one unit.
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
    rule: Pressing the thumb, anywhere on it, does not change the offset; nor does letting it go.
  drag-follows:
    strength: required
    rule: A dragged thumb keeps its place under the pointer, as far as the track allows. More than 40 from the track it may instead return to where it was. Where a page's style makes the content snap, a miss is minor.
  drag-reaches-ends:
    strength: required
    rule: Dragging the thumb to an end of the track reaches that end of the content.
  release-ends-drag:
    strength: required
    rule: With no button held, moving the pointer does not scroll, whichever buttons were pressed and wherever they were released.
  resize-in-drag:
    strength: required
    rule: After a change of sizes in the middle of a gesture, the next drag follows the pointer.
  axes-independent:
    strength: required
    rule: Working one bar, or a key or the wheel for one axis, does not move the other axis.
  track-direction:
    strength: required
    rule: A press on the track never scrolls away from the pointer.
  track-hold-stops:
    strength: required
    rule: Holding the button on the track stops when the thumb reaches the pointer. Only a last step that centres the thumb may go back.
  change-events:
    strength: required
    rule: Listeners hear of each change that input makes, by the end of the gesture. Where they hear of a program's scroll, they hear of a resize that scrolls too. They do not hear of a turn of the wheel that changes nothing.
  wheel-direction:
    strength: required
    rule: Over the viewport and its bars, the wheel scrolls a view that has somewhere to go, and a positive turn never scrolls toward the start.
  wheel-outside:
    strength: required
    rule: The wheel does not scroll a view that the pointer is not over, unless the subject knows of no pointer.
  wheel-fractions:
    strength: required
    rule: Parts of a notch add up to what a whole notch scrolls.
  key-direction:
    strength: required
    rule: Down, right, Page Down and End never scroll toward the start; their opposites never scroll toward the end.
  clipped-press:
    strength: required
    rule: A press outside the viewport, or on a thumb, does not reach the content that is hidden there.
  press-position:
    strength: required
    rule: A press reaches the point of the content that shows under the pointer.
  hover:
    strength: required
    rule: After a move, the hovered row is the one under the pointer.
  nested-wheel:
    strength: required
    rule: A wheel turn that an inner view can use moves only the inner view. What it cannot use may be handed on, and then from its bar too.
  content-reachable:
    strength: required
    rule: At each end of the range, that end of the content is in sight. Nothing around the view clips it for good.
  no-blank:
    strength: required
    rule: A grid on a web page that is scrolled sideways shows cells, or something in their place, within 700 ms.
  resize-keeps-place:
    strength: required
    rule: A change of sizes leaves the offset where it was, as far as the range allows; it may give back what a clamp took. A subject may instead always keep its fraction, or its distance from the end.
  same-layout:
    strength: required
    rule: A view that has been resized, or has had other bars, has the viewport and the tracks of a new one with the same bars. No gap stays for a bar that has gone.
  bar-place:
    strength: required
    rule: A bar runs along one side of the viewport. One that takes room in a new view never covers the content.
  bars-apart:
    strength: required
    rule: Two bars that take room do not share the corner.
  bar-policy:
    strength: required
    rule: Under the policy never there is no bar and no room for one, and under always there is one.
  scroll-to-end:
    strength: required
    rule: Scrolling to the end of an axis reaches the end as it is now, and leaves the other axis alone.
  follows-end:
    strength: required
    rule: A view that is told to follow its end stays there as sizes change, until it is scrolled away. Input toward the end does not stop that.
  moves-whole:
    strength: required
    rule: The viewport goes with a view that is moved, or that the view around it scrolls.
  hidden-is-still:
    strength: required
    rule: A hidden view takes no new press and no turn of the wheel. It comes back at its offset, or where a new one starts.
  disabled-is-still:
    strength: required
    rule: In a subject that declares disabling, no input scrolls a disabled view. The wheel goes to the view around it.
  progress:
    strength: required
    rule: A view that tells how far it is scrolled tells the offset's share of the range.
  drag-goes-on:
    strength: required
    rule: After another button, a resize or a scroll in the middle of a drag, the drag goes on from where the thumb is or from the pointer, or else it ends.
  drag-same-way:
    strength: required
    rule: A drag gives the same offset in many small strokes as in one.
  stray-press:
    strength: required
    rule: A press outside the view or on the corner, and a click on the content, scroll nothing. On a page, a press on a thumb scrolls nothing around the view, and the right button on a home-made track scrolls nothing. Only a subject that always pans does so when its content is dragged.
  track-press:
    strength: required
    rule: A click on the track does the same on either side of the thumb and on both axes.
  arrows:
    strength: required
    rule: An arrow scrolls the way that it points. Where one works, all do, and a square of bar at each end of a track is an arrow.
  hold-repeats:
    strength: required
    rule: A subject that declares hold repeats on a held arrow or track, on both axes and both ways, for as long as there is room.
  keys-work:
    strength: required
    rule: A subject that declares keys scrolls by some. Where a key works its opposite does, the arrow keys work on both axes, and Home and End reach the ends.
  page-length:
    strength: required
    rule: A page is no longer than the viewport as it is now, and no shorter than a quarter of it.
  step-length:
    strength: required
    rule: An arrow scrolls at most half the viewport, and a notch at most all of it, or 160 pixels.
  even-steps:
    strength: required
    rule: Each means scrolls by the same amount both ways and from any offset, and into an end where less is left.
  wheel-adds-up:
    strength: required
    rule: One turn of several notches scrolls as far as that many single ones, or about a page if that is less.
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
  idle-inner-wheel:
    strength: platform
    rule: An inner view with nothing to scroll may leave the wheel to the view around it, or take it, as Swing's does.
    source: Toolkits rightly differ
  policy-still-hover:
    strength: platform
    rule: When the wheel moves the rows under a still pointer, the hover may follow or wait for the next move, as in Swing and Qt.
    source: Toolkits rightly differ
  policy-extra-events:
    strength: platform
    rule: Listeners may also be told of a drag that changes nothing, as in AWT.
    source: Toolkits rightly differ
  policy-hold-end:
    strength: platform
    rule: A hold on the track may stop at the pointer, or step back to centre the thumb on it, as in Qt.
    source: Toolkits rightly differ
  policy-held-thumb:
    strength: platform
    rule: A held thumb may keep up with a change of sizes, or wait for the release, as in Swing.
    source: Toolkits rightly differ
  habits:
    strength: platform
    rule: A subject is held to its own habits, which a few probing steps show.
    source: Toolkits rightly differ
  beside-thumb:
    strength: required
    rule: Where the thumb is narrower than its track, a click just beside it turns no page.
  reveal-shows:
    strength: required
    rule: A rectangle that is revealed shows whole, clear of the bars and of pinned parts. One that is larger than the viewport fills it. With `reveal-nested`, it shows through every view around it.
  reveal-aligns:
    strength: required
    rule: A rectangle that is revealed at the start, the centre or the end lies there, as far as the range allows.
  reveal-least:
    strength: required
    rule: Under "nearest", what shows already does not move, and anything else moves only until it shows. A subject may keep a margin of its own, of up to 50.
  focus-reveals:
    strength: required
    rule: A control that gets the focus comes into sight, through every view around it. A view in which it shows already does not move; another brings it to its nearer edge or its centre.
  no-jitter:
    strength: required
    rule: On its way to rest, the offset does not go back and forth.
  pan-follows:
    strength: required
    rule: Under a finger the content moves as the finger does, after at most 24 of slack, and not otherwise.
  fling-rests:
    strength: required
    rule: After a finger is lifted the content goes on only the way that it went, slows, and comes to rest within the range. After a finger that was at rest, it stays. In a subject that declares fling, it does go on after a quick pan.
  nested-touch:
    strength: required
    rule: A pan on an inner view scrolls that view first, and the two together no further than the finger went. An inner view with nothing to scroll leaves the pan to the outer one.
  policy-fling:
    strength: required
    rule: After a quick pan the content may coast, or stop at once.
  policy-touch-chaining:
    strength: required
    rule: A pan on an inner view that is at its end may scroll the outer view, or stop there.
