import { contains } from '../../../../core/shapes.js';
import { inWheel, isFractional, isSmall, type Fault } from './Fault.js';
import { bothAxes, fractions, hasBars, horizontal, vertical, wheelFractions } from './needs.js';

export const WHEEL_FAULTS: readonly Fault[] = [
  inWheel('wheel-is-dead', [], 'distance', () => () => 0),
  inWheel(
    'wheel-is-dead-over-a-bar',
    [hasBars],
    'isUnderPointer',
    (sound, { bars, screen }) =>
      () =>
        sound() && !bars.hit(screen.pointer),
  ),
  inWheel(
    'wheel-is-dead-over-the-thumb',
    [hasBars],
    'isUnderPointer',
    (sound, { bars, screen }) =>
      () =>
        sound() && bars.hit(screen.pointer)?.part !== 'thumb',
  ),
  inWheel(
    'wheel-is-dead-beside-narrow-content',
    [],
    'isUnderPointer',
    (sound, { content, screen }) =>
      () =>
        sound() && (!content.showsAt(screen.pointer) || content.underPointer() !== null),
  ),
  inWheel(
    'wheel-is-dead-in-a-small-view',
    [],
    'isUnderPointer',
    (sound, view) => () => sound() && !isSmall(view),
  ),
  inWheel(
    'wheel-is-dead-in-an-inner-view',
    [],
    'isUnderPointer',
    (sound, { parent }) =>
      () =>
        sound() && !parent,
  ),
  inWheel('wheel-is-dead-where-the-view-has-grown', [], 'isUnderPointer', (sound, view) => {
    let first: { width: number; height: number } | undefined;
    const open = view.open.bind(view);
    view.open = (size, content) => open((first = size), content);
    return () => sound() && contains({ ...view.frame(), ...first }, view.screen.pointer);
  }),
  inWheel(
    'wheel-works-outside-the-view',
    [],
    'isUnderPointer',
    (sound, view) => () =>
      sound() ||
      (!view.parent && view.isShowing() && view.content.pointAt(view.screen.pointer) !== null),
  ),
  inWheel(
    'wheel-reaches-a-clipped-inner-view',
    [],
    'isUnderPointer',
    (_sound, view) => () => view.isShowing() && contains(view.frame(), view.screen.pointer),
  ),

  inWheel(
    'wheel-runs-backward',
    [vertical],
    'distance',
    (sound) => (axis, notches) => sound(axis, axis === 'Y' ? -notches : notches),
  ),
  inWheel(
    'shift-wheel-runs-backward',
    [horizontal, (traits) => traits.direction !== 'countsFromRight'],
    'distance',
    (sound) => (axis, notches) => sound(axis, axis === 'X' ? -notches : notches),
  ),
  inWheel(
    'wheel-cannot-scroll-left',
    [horizontal],
    'distance',
    (sound) => (axis, notches) => sound(axis, axis === 'X' ? Math.max(0, notches) : notches),
  ),
  inWheel(
    'three-notches-scroll-as-far-as-one',
    [],
    'distance',
    (sound) => (axis, notches) => sound(axis, Math.sign(notches) * Math.min(1, Math.abs(notches))),
  ),
  inWheel(
    'wheel-scrolls-further-back-than-forward',
    [],
    'distance',
    (sound) => (axis, notches) => sound(axis, notches < 0 ? notches * 2 : notches),
  ),
  inWheel(
    'parts-of-a-notch-are-dropped',
    [wheelFractions],
    'distance',
    (sound) => (axis, notches) => sound(axis, Math.trunc(notches)),
  ),
  inWheel(
    'part-of-a-notch-counts-as-a-whole-one',
    [wheelFractions],
    'distance',
    (sound) => (axis, notches) => sound(axis, Math.sign(notches) * Math.ceil(Math.abs(notches))),
  ),
  inWheel(
    'backward-parts-of-a-notch-are-dropped',
    [wheelFractions],
    'distance',
    (sound) => (axis, notches) => sound(axis, notches < 0 ? Math.ceil(notches) : notches),
  ),
  inWheel('first-notch-after-a-reversal-is-lost', [], 'scroll', (sound) => {
    let last = 0;
    return (axis, notches) => {
      const isReversal = last * notches < 0;
      last = notches;
      sound(
        axis,
        isReversal ? notches - Math.sign(notches) * Math.min(1, Math.abs(notches)) : notches,
      );
    };
  }),
  inWheel('each-resize-adds-a-wheel-listener', [], 'distance', (sound, view) => {
    let listeners = 1;
    const setSize = view.setSize.bind(view);
    view.setSize = (size) => {
      listeners++;
      setSize(size);
    };
    return (axis, notches) => sound(axis, notches * listeners);
  }),
  inWheel('shift-wheel-scrolls-both-axes', [bothAxes], 'scroll', (sound) => (axis, notches) => {
    sound(axis, notches);
    if (axis === 'X') sound('Y', notches);
  }),
  inWheel('shift-sticks-to-the-wheel', [bothAxes], 'axisFor', (sound) => {
    let wasShifted = false;
    return (shift) => sound((wasShifted ||= shift));
  }),
  inWheel('wheel-goes-on-from-where-it-last-left-the-view', [], 'scroll', (sound, { scroller }) => {
    const left: { X?: number; Y?: number } = {};
    return (axis, notches) => {
      if ((left[axis] ?? scroller.goal[axis]) !== scroller.goal[axis])
        scroller.jump(axis, left[axis] ?? 0);
      sound(axis, notches);
      left[axis] = scroller.goal[axis];
    };
  }),
  inWheel(
    'wheel-stops-short-in-a-fractional-view',
    [fractions],
    'scroll',
    (sound, view) => (axis, notches) => {
      const { scroller, layout } = view;
      const last = Math.max(scroller.goal[axis], layout.max[axis] - view.line);
      sound(axis, notches);
      if (isFractional(view) && scroller.goal[axis] > last) scroller.jump(axis, last);
    },
  ),

  inWheel(
    'wheel-scrolls-both-nested-views',
    [],
    'turn',
    (sound, { parent }) =>
      (notches, shift) =>
        sound(notches, shift) && !parent,
  ),
  inWheel(
    'shift-wheel-scrolls-both-nested-views',
    [horizontal],
    'turn',
    (sound, { parent }) =>
      (notches, shift) =>
        sound(notches, shift) && !(parent && shift),
  ),
  inWheel(
    'backward-wheel-skips-the-inner-view',
    [],
    'keepsFromParent',
    (sound) => (axis, notches) => notches > 0 && sound(axis, notches),
  ),
];
