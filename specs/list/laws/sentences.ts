import { sayingsOf } from '../../../harness/base/wording.js';
import { SENTENCES as OF_A_VIEW } from '../../view/laws/sentences.js';

/** How each failure of a list is told. A sentence may be reworded; its code and the names of its values may not. */
export const SENTENCES = {
  ...OF_A_VIEW,

  // Shared phrases
  '@row': 'row {row}',
  '@row.none': 'a row',
  '@edit.insert': 'inserting rows',
  '@edit.remove': 'removing rows',
  '@edit.move': 'moving a row',
  '@edit.resize': 'resizing a row',
  '@drift': 'moved what was being read by {drift}',
  '@drift.none': 'took what was being read out of sight',

  // The rows
  'unknown-row': 'row {row} shows, which the list does not have',
  'row-shows-twice': 'row {row} shows twice',
  'wrong-next-row': 'row {row} shows next after row {above}, where row {due} belongs',
  'placeholder-stays': 'a placeholder has stood for three seconds',
  'blank-among-rows': 'no row shows from {top} to {bottom} of the viewport',
  'long-blank': 'a part of the viewport stayed blank for {frames} frames',
  'wrong-row-height': 'row {row} is {height} high, and its content {due}',
  'gap-between-rows': 'there is a gap of {gap} after row {row}',
  'rows-overlap': 'row {row} overlaps row {above} by {overlap}',
  'first-rows-hidden': 'at the offset 0, the first {hidden} of the rows are hidden',
  'last-rows-hidden': 'at the largest offset, the last {hidden} of the rows are hidden',
  'blank-before-rows': '{blank} is left empty before the first row',
  'blank-after-rows': '{blank} is left empty after the last row',
  'wrong-sideways-range': 'there is {range} to scroll sideways, and the rows hide {hidden}',
  'row-lies-aside': 'row {row} lies {aside} to the side of where the offset puts it',
  'range-unlike-rows': 'the largest offset is {range}, but the rows hide {hidden}',
  'rows-apart-from-offset': 'the rows have moved by {moved}, but the offset is {offset}',
  'too-many-rows-mounted': '{mounted} rows are mounted, for a viewport that shows {showing}',
  'press-reaches-other-row': 'a press on {@row:row} reached {@pressedRow:reached}',
  '@pressedRow': 'row {reached}',
  '@pressedRow.none': 'none',

  // The rows on a page
  'row-missing':
    'at the offset {offset}, {blank} of the viewport is blank where {@row:row} belongs',
  'blank-at-end':
    'at the end most of the viewport is blank: the list keeps {blank} more than its rows take',
  'no-row-at-end': 'at the end no row shows',
  'rows-out-of-order': 'row {row} shows after row {above}',
  'no-row-shows': 'at the offset {offset} of {range} no row shows',
  'rows-skipped': 'there is a blank between row {above} and row {row}',
  'long-blank-viewport': 'the viewport stayed blank for {frames} frames, with no placeholder',
  'row-overlaps-row-above': '{@row:row} overlaps the row above it by {overlap}',
  'gap-changes': 'the gap above {@row:row} is {gap}, and was {earlier} before',
  'rows-above-viewport': 'at the offset 0, {hidden} of the rows lie above the viewport',
  'rows-below-viewport': 'at the largest offset, {hidden} of the rows lie below the viewport',
  'rows-ignore-offset': 'the offset changed by {change}, and the rows moved by {moved}',
  'sticky-header-scrolls-away':
    'a header is styled to stick, and has scrolled away while its rows show',
  'header-dropped-early': 'the header at the top was dropped before the next one came',
  'row-covers-header': 'a row lies over the header at the top, and takes its presses',

  // Headers that stick
  'wrong-header': 'header {header} is at the top, over the rows of header {due}',
  'header-above-viewport': 'header {header} lies {above} above the viewport, while its rows show',
  'header-missing': 'header {header} is not at the top, while its rows show',
  'header-flickers': 'for a frame, header {header} went {moved} along with its rows',
  'press-misses-header': 'a press on header {header} reached {@underHeader:reached}',
  '@underHeader': 'row {reached}',
  '@underHeader.none': 'nothing',

  // The reader's place
  'edit-above-keeps-nothing':
    'a change of {change} above the viewport kept neither the rows nor the offset where they were',
  'edit-above-moves-rows': '{@edit:edit} above the viewport {@drift:drift}',
  'edit-above-flickers': '{@edit:edit} above the viewport {@drift:drift}, for a moment',
  'edit-below-moves-rows': '{@edit:edit} {@lower:place} the viewport {@drift:drift}',
  'move-past-moves-rows': 'moving a row past the viewport {@drift:drift}',
  'edit-at-top-loses-place':
    '{@edit:edit} at the top of the viewport took the list from the offset {from} to {to}',
  'edit-in-pan-moves-rows': 'after rows changed in a pan, a stroke of {stroke} {@drift:drift}',
  'rows-jump-on-way-up':
    'a scroll of {scrolled} toward the start moved the rows by {moved}, as rows above them were measured',
  'added-rows-move-reader': 'rows that the page added {@drift:drift}',
  'edit-leaves-end': 'it was at its end, and {@edit:edit} left it {short} short of that',
  'starts-short-of-end': 'it starts {short} short of its end',
  'restored-aside': 'the rows lie {aside} to the side of where they were when the place was saved',
  'restored-to-other-rows': 'row {saved} showed when the place was saved, and row {row} shows now',
  'restored-nearby': 'the rows lie {drift} from where they were when the place was saved',
  '@lower.in-sight': 'further down in',
  '@lower.below': 'below',
  'reveal-scrolls-sideways': 'revealing a row scrolled sideways, from {from} to {to}',

  // Coming to rest
  'rows-jitter': 'with no further input, the rows went back and forth {@turns:turns}',
  'rows-never-rest': 'the rows were still changing after ten seconds',
  'rows-remount': 'with no further input, the same rows are mounted and dropped again and again',
  'rows-waver-with-time': 'as time passes, the rows go back and forth',
  'rows-move-by-themselves': 'time alone moved the rows by {moved}',
  'rows-step-back': 'in a scroll toward the {toward}, the rows went {back} the other way',
  'end-out-of-reach': '{@attempt:means}{@tries:tries} stops {short} short of the {end}',
  '@turns': '{turns} times',
  '@turns.none': 'again and again',
  '@attempt': '{means}',
  '@attempt.drag': 'a drag past the track',
  '@tries': ', tried {tries} times,',
} as const;

export const said = sayingsOf<typeof SENTENCES>();
