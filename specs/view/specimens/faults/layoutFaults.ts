import { extent } from '../../../../core/shapes.js';
import { perAxis } from '../widget/PerAxis.js';
import { inLayout, inView, isSmall, type Fault } from './Fault.js';
import {
  barsBeside,
  bothAxes,
  fractions,
  hasBars,
  horizontal,
  noGutter,
  noOverscroll,
  vertical,
} from './needs.js';

const NO_BARS = { X: false, Y: false };

/** Faults in the range, the viewport, and the choice of bars. */
export const LAYOUT_FAULTS: readonly Fault[] = [
  inLayout(
    'range-ignores-the-viewport',
    [noOverscroll],
    'range',
    (sound, { layout }) =>
      (axis) =>
        sound(axis) && extent(layout.contentSize, axis),
  ),
  inLayout(
    'range-ignores-the-other-bar',
    [barsBeside, bothAxes, noOverscroll],
    'range',
    (sound, { layout }) =>
      (axis) =>
        axis === 'Y'
          ? layout.rangeIn(axis, layout.viewportWith({ ...layout.shown, X: false }))
          : sound(axis),
  ),
  inLayout(
    'vertical-range-is-one-short',
    [vertical, noOverscroll],
    'range',
    (sound, { layout }) =>
      (axis) =>
        axis === 'Y' ? Math.max(0, sound(axis) - (layout.grain(axis) || 1)) : sound(axis),
  ),
  inLayout(
    'horizontal-range-is-one-too-long',
    [horizontal, noOverscroll],
    'range',
    (sound) => (axis) => sound(axis) + (axis === 'X' && sound(axis) > 0 ? 1 : 0),
  ),
  inLayout(
    'range-is-negative-when-content-fits',
    [],
    'range',
    (sound, { layout }) =>
      (axis) =>
        layout.scrolls(axis) ? sound(axis) || layout.excess(axis, layout.viewport) : 0,
  ),
  inLayout(
    'horizontal-range-uses-the-viewport-height',
    [horizontal],
    'range',
    (sound, { layout }) =>
      (axis) =>
        axis === 'X'
          ? layout.rangeIn(axis, { ...layout.viewport, width: layout.viewport.height })
          : sound(axis),
  ),
  inLayout(
    'range-is-stale-after-a-resize',
    [],
    'range',
    (sound, { layout, screen }) =>
      (axis) =>
        screen.event === 'setSize' ? layout.max[axis] : sound(axis),
  ),
  inLayout(
    'range-does-not-shrink-with-the-content',
    [],
    'range',
    (sound, { layout, screen }) =>
      (axis) =>
        screen.event === 'setContentSize' && sound(axis) > 0
          ? Math.max(layout.max[axis], sound(axis))
          : sound(axis),
  ),
  inLayout('range-wraps-at-16-bits', [], 'range', (sound) => (axis) => sound(axis) % 2 ** 16),
  inLayout(
    'small-view-cannot-reach-its-last-rows',
    [vertical, noOverscroll, (traits) => traits.header === 0],
    'range',
    (sound, view) => (axis) =>
      axis === 'Y' && isSmall(view)
        ? Math.max(0, sound(axis) - Math.max(2, view.layout.grain(axis)))
        : sound(axis),
  ),
  inLayout(
    'inner-range-uses-the-outer-viewport',
    [],
    'range',
    (sound, { layout, parent }) =>
      (axis) =>
        parent ? layout.rangeIn(axis, parent.layout.viewport) : sound(axis),
  ),

  inView('viewport-is-as-high-as-it-is-wide', [], 'viewport', (sound) => () => ({
    ...sound(),
    height: sound().width,
  })),
  inLayout(
    'viewport-keeps-room-for-a-bar-that-has-gone',
    [barsBeside, horizontal],
    'gutter',
    (sound, { layout }) => {
      let wasShown = false;
      return (axis, shown) => {
        wasShown ||= layout.shown.X;
        return sound(axis, { ...shown, X: shown.X || wasShown });
      };
    },
  ),
  inLayout('viewport-does-not-shrink-in-width', [], 'room', (sound) => {
    let widest = 0;
    return () => {
      widest = Math.max(widest, sound().width);
      return { ...sound(), width: widest };
    };
  }),

  inLayout(
    'one-bar-does-not-force-the-other',
    [barsBeside, bothAxes],
    'wantsBar',
    (sound) => (axis) => sound(axis, NO_BARS),
  ),
  inLayout(
    'room-for-the-other-bar-is-always-counted',
    [barsBeside, bothAxes],
    'wantsBar',
    (sound) => (axis) => sound(axis, { X: axis === 'Y', Y: axis === 'X' }),
  ),
  inLayout(
    'bars-keep-each-other-after-content-shrinks',
    [barsBeside, bothAxes, noOverscroll, noGutter],
    'wantsBar',
    (sound, { layout }) =>
      (axis, shown) =>
        sound(axis, layout.shown.X && layout.shown.Y ? layout.shown : shown),
  ),
  inLayout(
    'vertical-bar-never-goes',
    [hasBars, vertical],
    'overflows',
    (sound, { layout }) =>
      (axis, viewport) =>
        sound(axis, viewport) || (axis === 'Y' && layout.shown.Y),
  ),
  inLayout(
    'bar-shows-on-an-exact-fit',
    [hasBars],
    'overflows',
    (sound, { layout }) =>
      (axis, viewport) =>
        sound(axis, viewport) ||
        (typeof layout.wanted !== 'number' && layout.excess(axis, viewport) === 0),
  ),
  inLayout(
    'fractional-exact-fit-overflows',
    [fractions],
    'excess',
    (sound, { layout }) =>
      (axis, viewport) => {
        const length = extent(layout.contentIn(viewport), axis);
        const room = extent(viewport, axis);
        return sound(axis, viewport) + (Math.round(length) - length) + (room - Math.floor(room));
      },
  ),
  inLayout(
    'slight-overflow-gets-no-bar',
    [hasBars],
    'overflows',
    (_sound, { layout }) =>
      (axis, viewport) =>
        layout.excess(axis, viewport) > Math.max(2, layout.thickness / 2),
  ),
  inLayout(
    'bar-does-not-come-on-a-resize',
    [hasBars],
    'wantsBar',
    (sound, { layout, screen }) =>
      (axis, shown) =>
        sound(axis, shown) && (screen.event !== 'setSize' || layout.shown[axis]),
  ),
  inLayout(
    'horizontal-bar-does-not-come-as-content-grows',
    [hasBars, horizontal],
    'wantsBar',
    (sound, { layout, screen }) =>
      (axis, shown) =>
        sound(axis, shown) && (axis === 'Y' || screen.event !== 'setContentSize' || layout.shown.X),
  ),

  inLayout(
    'bar-oscillates-on-reflow',
    [barsBeside, vertical, noGutter, noOverscroll],
    'chooseBars',
    (sound, { layout }) =>
      () =>
        typeof layout.wanted === 'number'
          ? perAxis((axis) => layout.wantsBar(axis, layout.shown))
          : sound(),
  ),
  inLayout(
    'reflowed-content-runs-under-the-bar',
    [barsBeside, vertical],
    'contentIn',
    (sound, { layout }) =>
      () =>
        sound(layout.room()),
  ),
  inLayout(
    'content-does-not-reflow-on-a-resize',
    [],
    'contentIn',
    (sound, { layout, screen }) =>
      (viewport) =>
        screen.event === 'setSize' ? layout.contentSize : sound(viewport),
  ),
];
