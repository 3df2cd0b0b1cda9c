import { extent, otherAxis, slice, type Rectangle } from '../../../../core/shapes.js';
import { LibraryError } from '../widget/View.js';
import { inBars, inLayout, type Fault } from './Fault.js';
import { arrows, barsBeside, bothAxes, hasBars, horizontal, tinyViews, vertical } from './needs.js';

/** Faults in where a bar and its track lie. */
export const BAR_FAULTS: readonly Fault[] = [
  inLayout(
    'track-keeps-a-gap-for-a-bar-that-has-gone',
    [hasBars, bothAxes],
    'corner',
    (sound, { layout }) => {
      let widest = 0;
      return (axis) => {
        if (layout.shown.X) widest = sound('Y');
        return axis === 'Y' ? widest : sound(axis);
      };
    },
  ),
  inLayout('bars-cross-in-the-corner', [barsBeside, bothAxes], 'corner', () => () => 0),
  inLayout(
    'bar-covers-the-edge-of-the-viewport',
    [barsBeside, vertical],
    'barArea',
    (sound, { layout, traits }) =>
      (axis) => {
        const inward = Math.max(2, layout.thickness) * (traits.barOnLeft ? 1 : -1);
        return { ...sound(axis), x: sound(axis).x + (axis === 'Y' ? inward : 0) };
      },
  ),
  inLayout(
    'horizontal-bar-lies-outside-the-view',
    [hasBars, horizontal],
    'barArea',
    (sound, { layout }) =>
      (axis) =>
        axis === 'X' ? { ...sound(axis), y: layout.size.height + layout.thickness } : sound(axis),
  ),
  inLayout(
    'vertical-bar-is-shifted-along-the-viewport',
    [hasBars, vertical],
    'barArea',
    (sound, { layout }) =>
      (axis) => ({ ...sound(axis), y: sound(axis).y + (axis === 'Y' ? 3 * layout.thickness : 0) }),
  ),
  inLayout(
    'horizontal-bar-is-as-long-as-the-view-is-high',
    [hasBars, horizontal],
    'barArea',
    (sound) => (axis) =>
      axis === 'X' ? { ...sound(axis), width: sound('Y').height } : sound(axis),
  ),
  inLayout(
    'bar-stays-put-when-the-width-changes',
    [hasBars, vertical, (traits) => !traits.barOnLeft],
    'barArea',
    (sound) => {
      let x: number | undefined;
      return (axis) => (axis === 'Y' ? { ...sound(axis), x: (x ??= sound(axis).x) } : sound(axis));
    },
  ),
  inLayout('bar-does-not-grow-with-the-view', [hasBars], 'barArea', (sound, { layout }) => {
    let first: Rectangle | undefined;
    return (axis) => {
      first ??= layout.room();
      return slice(sound(axis), axis, 0, Math.min(extent(sound(axis), axis), extent(first, axis)));
    };
  }),
  inBars(
    'horizontal-bar-scrolls-away-with-the-content',
    [hasBars, bothAxes],
    'area',
    (sound, { scroller }) =>
      (axis) => ({ ...sound(axis), y: sound(axis).y - (axis === 'X' ? scroller.position.Y : 0) }),
  ),
  inBars('inner-bars-ignore-the-outer-offset', [hasBars], 'area', (sound, { parent }) => (axis) => {
    const { X, Y } = parent?.scroller.position ?? { X: 0, Y: 0 };
    return { ...sound(axis), x: sound(axis).x + X, y: sound(axis).y + Y };
  }),
  inBars('bar-has-no-breadth-after-a-resize', [hasBars], 'area', (sound, { screen }) => {
    let wasResized = false;
    return (axis) => {
      wasResized ||= screen.event === 'setSize';
      return wasResized ? slice(sound(axis), otherAxis(axis), 0, 0) : sound(axis);
    };
  }),
  inLayout(
    'bar-too-short-for-a-track-throws',
    [arrows, tinyViews],
    'arrange',
    (sound, { layout, bars }) =>
      () => {
        sound();
        if (
          (layout.shown.Y && bars.trackLength('Y') < 1) ||
          (layout.shown.X && bars.trackLength('X') < 1)
        ) {
          throw new LibraryError('The lower limit is above the upper one.');
        }
      },
  ),
  inLayout('empty-content-throws', [], 'arrange', (sound, { layout }) => () => {
    sound();
    const { wanted } = layout;
    if (typeof wanted !== 'number' && wanted.width * wanted.height === 0)
      throw new LibraryError('Division by zero.');
  }),
];
