import { sayingsOf } from '../../../harness/base/wording.js';

/** How each failure of a view is told. A sentence may be reworded; its code and the names of its values may not. */
export const SENTENCES = {
  // Shared phrases
  '@change': 'changed the offset from {from} to {to}',

  // The range and the offset
  'content-out-of-reach':
    'the {@outermost:end} {hidden} pixels of the content cannot be scrolled into sight',
  '@outermost.start': 'first',
  '@outermost.end': 'last',
  'part-not-a-number': 'the {part} is not a number',
  'offset-not-a-number': 'the offset is {offset} of {range}',
  'wrong-range':
    'the largest offset is {range}, but content of {content} in a viewport of {viewport} hides {hidden}',
  'offset-out-of-range': 'the offset is {offset}, outside 0 to {range}',
  'offset-not-clamped': 'the offset stays {offset} when the largest has become {range}',
  'scroll-to-end-stops-short': 'scrolling to the end gave the offset {offset} of {range}',
  'same-size-changes-bar': 'setting the same size again {@brings:bar} the bar',
  'content-apart-from-offset': 'the content has moved by {moved}, but the offset is {offset}',
  '@brings.comes': 'brought',
  '@brings.goes': 'took away',
  'scroll-to-misses': 'scrolling to {asked} gave the offset {offset}, not {due}',
  'scroll-by-misses': 'scrolling from {from} by {by} gave the offset {offset}, not {due}',
  'scroll-to-end-moves-other-axis': 'scrolling the other axis to its end {@change}',
  'same-size-scrolls': 'setting the same size again {@change}',
  'call-moves-other-view': '{method} on the other view {@change}',
  'resize-loses-place': '{method} {@change}, though the range is {range}',
  'scrolls-while-hidden': 'what happened while the view was hidden {@change}',
  'scrolls-while-disabled': 'what happened while the view was disabled {@change}',
  'stops-following-end': 'it was to follow its end, and is at {offset} of {range}',
  'wrong-progress': 'at the offset {offset} of {range} it tells of {told}%, not {due}%',

  // The viewport and its bars
  'track-scrolls-away': 'scrolling moved the track by {moved}',
  'track-keeps-gap':
    'the track is {gap} shorter than the viewport, and was {earlier} shorter before, with the same content',
  'wrong-viewport': 'the viewport is {viewport} long in a view of {size}',
  'viewport-unlike-new-view':
    'the viewport is {viewport} long, and {due} in a new view of this size with these bars',
  'track-unlike-new-view':
    "the track keeps {before} and {after} from the viewport's ends, and {dueBefore} and {dueAfter} in a new view with these bars",
  'empty-track': 'the track is {width}×{height}',
  'bar-away-from-viewport': 'the bar stands {distance} away from the viewport',
  'bar-covers-viewport': 'the bar reaches {depth} into the viewport, and hides what is there',
  'track-beside-viewport':
    'the track runs from {from} to {to}, beside a viewport that is {viewport} long',
  'bars-overlap': 'the two bars share {width}×{height} of the corner',
  'viewport-left-behind': 'moving the view by {due} moved its viewport by {moved}',
  'inner-view-left-behind':
    'the view around it scrolled by {scrolled}, and this one moved by {moved}',
  'bar-missing': '{hidden} of the content is hidden, and there is no bar',
  'bar-against-policy': 'the bar is {@shown:bar} under the policy "{policy}"',
  'room-kept-for-no-bar': '{kept} is kept for a bar that is turned off',
  '@shown.shown': 'shown',
  '@shown.hidden': 'not shown',
  'bar-though-all-fits': 'there is a bar, although content of {content} fits in {room}',
  'bar-though-axis-fits': 'there is a bar, although content of {content} fits in {room}',

  // The thumb
  'thumb-sticks-out': 'a thumb of {length} at {at} in a track of {track} sticks out by {excess}',
  'thumb-beside-track': 'the thumb lies {aside} to the side of its track',
  'thumb-missing': 'the thumb is {length} long, with {range} to scroll through',
  'held-thumb-fades': 'the thumb faded out while it was held',
  'thumb-changes-length': 'the thumb went from {from} to {to} long, and no size changed',
  'thumb-goes-backward': 'the offset went from {from} to {to}, and the thumb moved by {moved}',
  'wrong-thumb-length':
    "the thumb is {length} long, but the viewport's share of the track is {share}{@least:least}",
  'wrong-thumb-position':
    'at the offset {offset} of {range} the thumb starts at {at}, not near {due}',
  '@least': ' and the smallest thumb {least}',
  'thumb-short-of-start': 'at the start, {gap} of track is left before the thumb',
  'thumb-short-of-end': 'at the largest offset, {gap} of track is left after the thumb',

  // The pointer
  'thumb-leaves-pointer':
    'after a drag of {travel} from {from} the thumb is at {at}, not near {due}',
  'interrupted-drag-jumps':
    'after {@interruption:by}, a stroke of {stroke} took the thumb from {from} to {to}',
  'drag-stops-short': 'a drag past the {end} of the track gave the offset {offset}, not {due}',
  'drag-depends-on-way':
    'the same drag of {travel} gave the offset {first} by one way, and {second} by another',
  'never-rests': 'it was still scrolling after ten seconds',
  'layout-changes-by-itself':
    'time alone changed the layout: the viewport went from {from} to {to}',
  '@interruption.other': 'an interruption',
  '@interruption.right-button': 'the right button',
  'grab-jumps': 'pressing the thumb {@change}',
  'click-on-thumb-jumps': 'letting go of the thumb {@change}',
  'release-jumps': 'letting go of the thumb {@change}',
  'drag-outlives-release': 'a move with no button held {@change}',
  'bar-moves-other-axis': 'working the other bar {@change}',
  'stray-press-scrolls': 'the {button} button, pressed {@pressed:region}, {@change}',
  '@pressed.outside': 'outside the view',
  '@pressed': 'on the {region}',
  '@pressed.inner view': "on the inner view's bar",
  'held-thumb-creeps': 'time alone, with the thumb held still, {@change}',
  'scrolls-by-itself': 'time alone {@change}',
  'dead-track': 'a click {side} the thumb did nothing, though others scroll by a page',
  'track-jump-misses':
    'a click {side} the thumb, at {along}, left the thumb at {at}, though others bring it to the pointer',
  'dead-arrow': 'the arrow toward the {toward} left the offset at {offset}',
  'held-track-wavers': 'holding the track turned back and went on again, to the offset {offset}',
  'held-track-passes-pointer': 'holding the track took the thumb {beyond} past the pointer',
  'hold-does-not-repeat':
    'the {part} was held, and the offset stood at {offset} of {range} for {frames} frames',
  'track-press-goes-backward': 'a press {side} the thumb {@change}',
  'ignored-track-scrolls': 'though it ignores others, a click {side} the thumb {@change}',
  'click-beside-thumb-scrolls': 'a click in the track, level with the thumb, {@change}',
  'arrow-goes-backward': 'the arrow toward the {toward} {@change}',
  'held-track-turns-back': 'holding the track turned back, and {@change}',

  // The wheel and the keys
  'dead-wheel': 'a turn of {notches} over the {@over:over} left the offset at {offset} of {range}',
  'fractions-lost': '{turns} turns that add up to {notches} notches left the offset at {offset}',
  'wheel-scrolls-both-views':
    'one turn scrolled the view inside it by {inner}, and this one by {outer} as well',
  '@over': '{over}',
  '@over.horizontal-bar': 'horizontal bar',
  '@over.vertical-bar': 'vertical bar',
  'wheel-goes-backward': 'a turn of {notches} {@change}',
  'wheel-moves-other-axis': 'a turn of the wheel for the other axis {@change}',
  'wheel-outside-scrolls': 'a turn of the wheel outside the view {@change}',
  'dead-key': '{key} left the offset at {offset} of {range}',
  'key-stops-short': '{key} took the offset to {offset} of {range}',
  'key-goes-backward': '{key} {@change}',
  'key-moves-other-axis': '{key} {@change}',
  'key-moves-inner-view': '{key}, with the focus on the view around it, {@change}',
  '@means.arrow-key': 'an arrow key',
  '@means.arrow': 'an arrow',
  '@means.notch': 'a notch',
  '@means.page-key': 'a page key',
  '@means.track': 'a click on the track',
  'page-skips-content':
    '{@means:means} scrolled {moved} in a viewport of {viewport}, so {skipped} is never seen',
  'page-too-short': '{@means:means} scrolled only {moved} in a viewport of {viewport}',
  'released-track-scrolls-on':
    'a press on the track, released at once elsewhere, scrolled {moved} in a viewport of {viewport}',
  'step-too-long': '{@means:means} scrolled {moved} in a viewport of {viewport}',
  'uneven-steps':
    '{@means:means} toward the {toward} scrolled {moved} from the offset {from}, where another had scrolled {usual}',
  'long-turn-adds-up-wrongly':
    'one turn of {notches} notches scrolled {moved}, where one notch scrolls {notch}',
  'turns-add-up-wrongly':
    '{turns} turns that add up to {notches} scrolled {moved}, where one notch scrolls {notch}',
  'fractions-add-up-wrongly':
    '{turns} turns that add up to {notches} scrolled {moved}, where one notch scrolls {notch}',

  // On a page
  'grid-goes-blank':
    'at the offset {offset} of {range} the columns that have come into the viewport stay blank',

  'wheel-scrolls-page-too':
    'one turn scrolled it by {moved}, and what is around it by {page} as well',
  'bar-keeps-wheel-from-page':
    'at the end, a turn over the content scrolls the page, and one over the bar does not',
  'thumb-press-scrolls-page': 'a press on the thumb scrolled what is around it by {page}',
  'creeps-past-end': 'at the end, {turns} more turns scrolled on by {crept}, past the content',
  'right-press-on-track-scrolls': 'the right button, pressed on the track, {@change}',

  // Bringing something into sight
  'target-out-of-sight': '{@target:target} is out of sight, {start} from the start of the viewport',
  'target-partly-hidden': '{hidden} of {@target:target} is hidden',
  'target-misaligned': '{@target:target} lies at {start}, and "{align}" is at {due}',
  'shown-target-moves': '{@target:target} showed already, and moved by {moved}',
  'reveal-goes-too-far': '{@target:target} lies at {start}, and would show at {due} already',
  '@target.reveal': 'what was revealed',
  '@target.focus': 'the control with the focus',
  '@target.inner-reveal': 'what was revealed, in the inner view,',
  '@target.inner-focus': 'the control with the focus, in the inner view,',
  '@target.row': 'row {row}',

  // Motion and touch
  'content-leaves-finger': 'a finger that has gone {travel} has scrolled the content by {moved}',
  'stroke-misses': 'in a pan, a stroke of {stroke} scrolled the content by {moved}',
  'fling-never-rests': 'ten seconds after the finger was lifted, it was still scrolling',
  'pan-rests-out-of-range': 'after a pan it rests at {offset}, outside 0 to {range}',
  'fling-does-not-slow':
    'a fling did not slow: it went {first} in its first frame, and {last} near its last',
  'no-fling': 'after a quick pan the content stopped at once',
  'bar-pulses': 'with no input, the bar grows and shrinks again and again',
  'offset-jitters': 'on its way to rest the offset turned back {turns} times',
  'pan-shared-wrongly':
    'a pan of {travel} on the view inside it scrolled that by {inner}, and this one by {outer}',
  'lift-scrolls': 'lifting a finger that was at rest {@change}',
  'fling-goes-backward': 'a fling {@change}',

  // The content and its listeners
  'wrong-hover': 'the pointer is over {@under:under}, but the hovered row is {@hovered:hovered}',
  'press-reaches-hidden-content': 'a press {@stray:place} reached the content at {@arrival:at}',
  'press-arrives-elsewhere': "a press on the content's {@aim:due} arrived at {@arrival:at}",
  'call-not-told':
    '{method} changed the offset, and no listener was told, as they are of other calls',
  'told-of-no-change':
    'a turn of the wheel changed nothing, and the listeners were told of a change',
  'input-not-told': 'the offset changed, and no listener was told',
  '@under': 'row {under}',
  '@under.none': 'no row',
  '@hovered': '{hovered}',
  '@hovered.none': 'none',
  '@stray.thumb': 'on the thumb',
  '@stray.outside': 'outside the viewport',
  '@aim': '{due}',
  '@arrival': '{at}',
  '@arrival.none': 'nothing',
} as const;

export const said = sayingsOf<typeof SENTENCES>();
