scrollproofClauses: 1
family: Any list
source: A law of any list
clauses:
  is-a-view:
    strength: required
    rule: A list keeps the laws of a view. Which way it goes is judged by where its rows truly are; how far, only while no row is being measured.
  habits:
    strength: required
    rule: A list may have gaps between its rows, padding at its ends and a margin for revealing, and may or may not make up for changes above the viewport. It is then held to that.
  rows-in-order:
    strength: required
    rule: The rows that show are the list's own, each once and in order.
  rows-cover:
    strength: required
    rule: At rest, rows cover the viewport wherever the list has any. A placeholder counts while its row loads.
  no-long-blank:
    strength: required
    rule: The whole viewport, or a part of it once the offset stands still, is blank for at most 300 ms; on a page, for 700.
  rows-abut:
    strength: required
    rule: Each row is as high as its content, and meets the next with no gap or overlap but the list's own spacing.
  ends:
    strength: required
    rule: At the offset 0 the first row shows whole, and at the largest offset the last. No more than the padding is left empty beyond them.
  range:
    strength: required
    rule: Where every height is known, the range is exact, and the rows move as the offset does. Rows that are no wider than the viewport leave nothing to scroll sideways.
  bounded:
    strength: required
    rule: A virtual list mounts about as many rows wherever it has been, and however many it has.
  row-presses:
    strength: required
    rule: A press reaches the row that shows under it.
  rest:
    strength: required
    rule: With no input the rows stop changing. On the way they do not go back and forth, and none is mounted and dropped again and again.
  no-step-back:
    strength: required
    rule: In no frame of a scroll do the rows in sight move against it.
  ends-reachable:
    strength: required
    rule: Home, End, a drag past the track and a call each reach their end, in at most five tries where that is only an estimate. A drag is no try if its last move is dropped because the range has just changed. The list's own call for its end does so at once.
  anchoring:
    strength: required
    rule: What is being read stays still when rows above it are measured. It does so too when they come, go or change their height, in a list that declares this or has that habit; any other keeps its offset.
  edits-below:
    strength: required
    rule: A change further down moves none of the rows above it.
  follows-end:
    strength: required
    rule: A list that follows its end starts there, and stays there as rows come and grow, also after the reader has been away and returned.
  lets-go:
    strength: required
    rule: Once the reader has scrolled more than 80 away from the end, new rows leave what is being read where it is.
  restores:
    strength: required
    rule: A list that is made anew from a saved place shows the same rows at the same places.
  reveal-shows:
    strength: required
    rule: A row that is revealed shows whole, clear of the bars and of its header, also when heights were misjudged.
  reveal-aligns:
    strength: required
    rule: A row that is revealed at the start, the centre or the end lies there, as far as the range allows.
  reveal-least:
    strength: required
    rule: Under "nearest", a row that shows already does not move, and any other moves only until it shows.
  focus-reveals:
    strength: required
    rule: A row that gets the focus comes into sight, at its nearer edge or in the centre. One that shows already does not move.
  headers-stick:
    strength: required
    rule: While the rows of a header show at the top, that header stays at the top.
  headers-hand-over:
    strength: required
    rule: The header in front is that of the rows at the top. The next one takes over as it arrives.
  headers-take-presses:
    strength: required
    rule: A press on a header that sticks reaches that header, and not the row beneath it.
  policy-prepend:
    strength: required
    rule: At the very start, new rows before the first may be shown, or the place be kept.
  policy-hand-over:
    strength: required
    rule: The next header may push the last one out, or slide over it.
