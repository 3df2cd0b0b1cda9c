import { contains, coordinate, otherAxis } from '../../../../core/shapes.js';
import { inDrag, inGestures, inView, type Fault } from './Fault.js';
import { bothAxes, hasBars, horizontal, vertical } from './needs.js';

/** Faults in a drag of the thumb. */
export const DRAG_FAULTS: readonly Fault[] = [
  inDrag(
    'thumb-jumps-when-it-is-grabbed',
    [hasBars],
    'grab',
    (sound, { scroller, bars }) =>
      (axis) => {
        scroller.jump(axis, bars.centredOnPointer(axis));
        sound(axis);
      },
  ),
  inDrag(
    'thumb-leaps-to-the-pointer-on-the-first-move',
    [hasBars],
    'distance',
    (_sound, { bars }) =>
      ({ axis, position }) =>
        bars.pointerAlong(axis) - bars.thumbStart(axis, position),
  ),
  inDrag(
    'horizontal-thumb-cannot-be-dragged',
    [hasBars, horizontal],
    'follow',
    (sound) => (grip) => {
      if (grip.axis === 'Y') sound(grip);
    },
  ),
  inDrag('inner-thumb-cannot-be-dragged', [hasBars], 'follow', (sound, { parent }) => (grip) => {
    if (!parent) sound(grip);
  }),
  inDrag(
    'thumb-cannot-be-dragged-backward',
    [hasBars],
    'distance',
    (sound) => (grip) => Math.max(0, sound(grip)),
  ),
  inDrag(
    'vertical-drag-runs-backward',
    [hasBars, vertical],
    'distance',
    (sound) => (grip) => (grip.axis === 'Y' ? -sound(grip) : sound(grip)),
  ),
  inDrag(
    'thumb-lags-the-pointer',
    [hasBars],
    'distance',
    (sound, { bars }) =>
      (grip) =>
        (sound(grip) * bars.travel(grip.axis)) / (bars.trackLength(grip.axis) || 1),
  ),
  inDrag(
    'thumb-outruns-the-pointer',
    [hasBars],
    'distance',
    (sound) => (grip) => sound(grip) * 1.25,
  ),
  inDrag(
    'horizontal-drag-is-scaled-by-the-content-height',
    [hasBars, horizontal],
    'scale',
    (sound, { layout }) =>
      (axis) =>
        axis === 'X'
          ? (sound(axis) * layout.contentSize.height) / (layout.contentSize.width || 1)
          : sound(axis),
  ),
  inDrag('drag-keeps-the-scale-of-the-first-drag', [hasBars], 'scale', (sound) => {
    const first: { X?: number; Y?: number } = {};
    return (axis) => (first[axis] ??= sound(axis));
  }),
  inDrag(
    'drag-stops-short-of-the-end',
    [hasBars],
    'positionAfter',
    (sound, { layout, line }) =>
      (grip, distance) =>
        Math.min(sound(grip, distance), Math.max(grip.position, layout.max[grip.axis] - line)),
  ),
  inDrag(
    'drag-forgets-how-far-it-overshot',
    [hasBars],
    'follow',
    (sound, { drag, scroller, layout }) =>
      (grip) => {
        sound(grip);
        const position = scroller.position[grip.axis];
        if (
          grip.hasStarted &&
          position !== grip.position &&
          (position === 0 || position === layout.max[grip.axis])
        )
          drag.regrip();
      },
  ),
  inDrag(
    'each-move-of-a-drag-loses-a-little',
    [hasBars],
    'follow',
    (sound, { drag, traits }) =>
      (grip) => {
        const loss = traits.unit === 'cell' ? 0.25 : 0.5;
        grip.along += Math.sign(drag.distance(grip)) * loss;
        sound(grip);
      },
  ),
  inDrag('drag-shows-the-move-before-last', [hasBars], 'positionAfter', (sound) => {
    const earlier = new WeakMap<object, number>();
    return (grip, distance) => {
      const stale = earlier.get(grip) ?? 0;
      earlier.set(grip, distance);
      return sound(grip, stale);
    };
  }),
  inDrag(
    'sideways-movement-drags-the-thumb',
    [hasBars],
    'distance',
    (sound, { drag }) =>
      (grip) =>
        sound(grip) + drag.strayed(grip.axis),
  ),
  inDrag(
    'drag-moves-the-other-axis-too',
    [hasBars, bothAxes],
    'follow',
    (sound, { scroller }) =>
      (grip) => {
        const other = otherAxis(grip.axis);
        const before = scroller.position[grip.axis];
        sound(grip);
        scroller.jump(other, scroller.position[other] + scroller.position[grip.axis] - before);
      },
  ),
  inDrag(
    'drag-is-lost-when-the-pointer-leaves-the-bar',
    [hasBars],
    'follow',
    (sound, { drag, gestures }) =>
      (grip) => {
        if (drag.strayed(grip.axis) > 0) gestures.end();
        else sound(grip);
      },
  ),
  inDrag('drag-stalls-outside-the-view', [hasBars], 'follow', (sound, view) => (grip) => {
    if (contains(view.frame(), view.screen.pointer)) sound(grip);
  }),
  inDrag(
    'inner-drag-stalls-outside-the-outer-viewport',
    [hasBars],
    'follow',
    (sound, view) => (grip) => {
      if (!view.isClippedAt(view.screen.pointer)) sound(grip);
    },
  ),
  inDrag(
    'negative-coordinates-send-the-drag-to-the-end',
    [hasBars, (traits) => traits.unit === 'pixel'],
    'distance',
    (sound, { screen }) =>
      (grip) =>
        sound(grip) + (coordinate(screen.pointer, grip.axis) < 0 ? 2 ** 16 : 0),
  ),

  inGestures(
    'drag-sticks-after-a-release-outside',
    [hasBars],
    'release',
    (sound, view) => (button) => {
      if (!view.drag.grip || contains(view.frame(), view.screen.pointer)) sound(button);
    },
  ),
  inGestures(
    'drag-sticks-after-a-release-over-the-content',
    [hasBars],
    'release',
    (sound, { drag, content, screen }) =>
      (button) => {
        if (!drag.grip || !content.showsAt(screen.pointer)) sound(button);
      },
  ),
  inGestures(
    'release-undoes-the-horizontal-drag',
    [hasBars, horizontal],
    'release',
    (sound, { drag, scroller }) =>
      (button) => {
        const { grip } = drag;
        sound(button);
        if (grip?.axis === 'X' && !drag.grip) scroller.jump('X', grip.home);
      },
  ),
  inGestures(
    'right-press-starts-a-drag-that-never-ends',
    [hasBars],
    'pressBar',
    (sound) => (hit, button) =>
      sound(hit, button === 'right' && hit.part === 'thumb' ? 'left' : button),
  ),
  inGestures(
    'second-button-makes-the-drag-leap',
    [hasBars],
    'press',
    (sound, { drag, bars }) =>
      (button) => {
        if (drag.grip) drag.grip.along = bars.pointerAlong(drag.grip.axis);
        sound(button);
      },
  ),
  inGestures('drag-outlives-its-bar', [hasBars], 'loseBar', (sound, { drag, gestures }) => () => {
    if (drag.grip) gestures.button = undefined;
    else sound();
  }),
  inView(
    'resize-in-a-drag-sends-it-back-to-its-start',
    [hasBars],
    'setSize',
    (sound, { drag }) =>
      (size) => {
        sound(size);
        drag.regrip();
        if (drag.grip) drag.grip.position = drag.grip.home;
      },
  ),
  inView(
    'content-change-in-a-drag-makes-it-stick',
    [hasBars],
    'setContentSize',
    (sound, { drag, gestures }) =>
      (size) => {
        sound(size);
        if (drag.grip) gestures.button = undefined;
      },
  ),
];
