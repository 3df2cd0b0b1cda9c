import { extent, type Axis } from '../../../../core/shapes.js';
import type { View } from '../widget/View.js';
import { inScroller, inView, isFractional, type Fault } from './Fault.js';
import {
  anyPaging,
  barsBeside,
  bothAxes,
  finePositions,
  fractions,
  hasBars,
  hasKeys,
  horizontal,
  keepsOffset,
  leftToRight,
  vertical,
} from './needs.js';

function put({ scroller }: View, axis: Axis, position: number): void {
  scroller.position[axis] = position;
  scroller.goal[axis] = position;
}

/** Faults in keeping the offset, and in telling of its changes. */
export const OFFSET_FAULTS: readonly Fault[] = [
  inScroller(
    'offset-is-stale-after-content-shrinks',
    [keepsOffset],
    'adapt',
    (sound, { screen, layout }) =>
      (axis, oldMax) => {
        if (screen.event !== 'setContentSize' || layout.max[axis] >= oldMax) sound(axis, oldMax);
      },
  ),
  inScroller(
    'horizontal-offset-is-stale-after-widening',
    [horizontal],
    'adapt',
    (sound, { screen, layout }) =>
      (axis, oldMax) => {
        if (axis === 'Y' || screen.event !== 'setSize' || layout.max.X >= oldMax)
          sound(axis, oldMax);
      },
  ),
  inScroller(
    'offset-stays-once-content-fits',
    [],
    'adapt',
    (sound, { layout }) =>
      (axis, oldMax) => {
        if (layout.max[axis] > 0) sound(axis, oldMax);
      },
  ),
  inScroller(
    'offset-is-nan-when-content-fits',
    [],
    'offset',
    (sound, { layout }) =>
      (axis) =>
        layout.scrolls(axis) && layout.max[axis] === 0 ? NaN : sound(axis),
  ),
  inView(
    'change-of-width-sends-the-view-to-the-top',
    [vertical],
    'setSize',
    (sound, view) => (size) => {
      const isOtherWidth = size.width !== view.layout.size.width;
      sound(size);
      if (isOtherWidth) put(view, 'Y', 0);
    },
  ),
  inView(
    'vertical-offset-leaps-when-the-horizontal-bar-goes',
    [hasBars, bothAxes],
    'rearrange',
    (sound, view) => () => {
      const wasShown = view.layout.shown.X;
      sound();
      if (wasShown && !view.layout.shown.X)
        put(view, 'Y', Math.min(view.line, view.scroller.position.Y));
    },
  ),
  inView(
    'change-of-height-rewinds-the-horizontal-offset',
    [horizontal],
    'setSize',
    (sound, view) => (size) => {
      const isOtherHeight = size.height !== view.layout.size.height;
      sound(size);
      if (isOtherHeight) put(view, 'X', view.scroller.start('X'));
    },
  ),
  inScroller(
    'growing-content-rewinds-the-view',
    [],
    'carry',
    (sound, { screen, layout }) =>
      (axis, position, oldMax) =>
        screen.event === 'setContentSize' && layout.max[axis] > oldMax
          ? 0
          : sound(axis, position, oldMax),
  ),
  inScroller(
    'clamping-rewinds-the-view',
    [keepsOffset],
    'carry',
    (sound, { layout }) =>
      (axis, position, oldMax) =>
        position > layout.max[axis] ? 0 : sound(axis, position, oldMax),
  ),
  inScroller(
    'offset-creeps-on-every-resize',
    [],
    'carry',
    (sound, { screen, layout }) =>
      (axis, position, oldMax) =>
        sound(axis, position, oldMax) -
        (screen.event === 'setSize' ? Math.max(2, layout.grain(axis)) : 0),
  ),
  inScroller(
    'offset-is-clamped-before-the-bars-are-placed',
    [barsBeside, bothAxes, keepsOffset, (traits) => !traits.stableGutter || !traits.overscroll],
    'carry',
    (sound, { layout }) =>
      (axis, position, oldMax) =>
        Math.min(
          sound(axis, position, oldMax),
          layout.rangeIn(axis, layout.viewportWith({ X: false, Y: false })),
        ),
  ),
  inView('resizing-the-outer-view-rewinds-the-inner', [], 'setSize', (sound, view) => (size) => {
    sound(size);
    for (const inner of view.screen.views.filter(({ parent }) => parent === view)) {
      put(inner, 'X', 0);
      put(inner, 'Y', 0);
    }
  }),
  inScroller(
    'fractional-view-scrolls-past-the-end',
    [fractions],
    'limit',
    (sound, view) => (axis, position) =>
      isFractional(view) && view.screen.event === 'wheel' && view.layout.max[axis] > 0
        ? Math.max(0, position)
        : sound(axis, position),
  ),
  inScroller(
    'horizontal-offset-is-held-to-the-vertical-range',
    [bothAxes],
    'limit',
    (sound, { layout }) =>
      (axis, position) =>
        Math.min(sound(axis, position), layout.max.Y),
  ),
  inScroller(
    'offset-sticks-to-the-end-once-there',
    [vertical],
    'step',
    (sound, { scroller, layout }) =>
      (axis, distance) => {
        if (axis === 'X' || scroller.goal.Y < layout.max.Y) sound(axis, distance);
      },
  ),
  inScroller(
    'step-that-does-not-fit-is-dropped',
    [finePositions],
    'step',
    (sound, { scroller, layout }) =>
      (axis, distance) => {
        if (scroller.goal[axis] + distance <= layout.max[axis]) sound(axis, distance);
      },
  ),
  inScroller('steps-beyond-the-end-must-be-undone', [], 'step', (sound, { scroller, layout }) => {
    const debt = { X: 0, Y: 0 };
    return (axis, distance) => {
      const owed = scroller.goal[axis] >= layout.max[axis] ? debt[axis] : 0;
      debt[axis] = Math.max(0, scroller.goal[axis] + owed + distance - layout.max[axis]);
      sound(axis, owed + distance);
    };
  }),
  inScroller(
    'vertical-step-rewinds-the-horizontal-offset',
    [bothAxes],
    'step',
    (sound, view) => (axis, distance) => {
      sound(axis, distance);
      if (axis === 'Y') put(view, 'X', view.scroller.start('X'));
    },
  ),
  inScroller('offset-drifts-as-time-passes', [vertical], 'tick', (sound, view) => () => {
    const { scroller, layout } = view;
    sound();
    const isResting = scroller.goal.Y === scroller.position.Y && scroller.position.Y < layout.max.Y;
    if (isResting && scroller.position.Y > 0)
      put(view, 'Y', scroller.limit('Y', scroller.position.Y - (layout.grain('Y') || 1)));
  }),

  inScroller(
    'page-is-longer-than-the-viewport',
    [anyPaging],
    'pageStep',
    (_sound, { layout, scroller, line }) =>
      (axis) =>
        scroller.wholeStep(axis, extent(layout.viewport, axis) + line),
  ),
  inScroller(
    'horizontal-page-is-the-viewport-height',
    [hasBars, horizontal, (traits) => traits.trackPress === 'pages'],
    'pageStep',
    (sound) => () => sound('Y'),
  ),
  inScroller(
    'page-keeps-its-length-after-a-resize',
    [anyPaging],
    'open',
    (sound, { scroller }) =>
      () => {
        sound();
        const first = { X: scroller.pageStep('X'), Y: scroller.pageStep('Y') };
        scroller.pageStep = (axis) => first[axis];
      },
  ),

  ...(
    [
      ['wheel-tells-no-listener', 'wheel', [(traits) => !traits.animatesInput]],
      ['drag-tells-no-listener', 'move', [(traits) => hasBars(traits) || traits.contentDrags]],
      ['keys-tell-no-listener', 'key', [hasKeys, (traits) => !traits.animatesInput]],
      ['clamping-tells-no-listener', 'setContentSize', []],
    ] satisfies [string, string, Fault['needs']][]
  ).map(([name, event, needs]) =>
    inScroller(name, needs, 'notify', (sound, { screen }) => (moved) => {
      if (screen.event !== event) sound(moved);
    }),
  ),
  inScroller('horizontal-change-tells-no-listener', [horizontal], 'notify', (sound) => (moved) => {
    if (moved.length !== 1 || moved[0] !== 'X') sound(moved);
  }),
  inScroller(
    'return-to-the-start-tells-no-listener',
    [],
    'notify',
    (sound, { scroller }) =>
      (moved) => {
        if (moved.length === 0 || moved.some((axis) => scroller.offset(axis) !== 0)) sound(moved);
      },
  ),
  inScroller('wheel-at-an-end-tells-the-listeners', [], 'announce', (sound, view) => () => {
    const { changes } = view.scroller;
    sound();
    if (view.screen.event === 'wheel') view.scroller.changes = changes + 1;
  }),
  inScroller(
    'new-view-starts-part-of-the-way-across',
    [horizontal, leftToRight],
    'start',
    (sound, { layout }) =>
      (axis) =>
        axis === 'X' ? Math.round(layout.max.X / 5) : sound(axis),
  ),
];
