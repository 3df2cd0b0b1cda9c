import { extent } from '../../../../core/shapes.js';
import { inKeys, isSmall, type Fault } from './Fault.js';
import { barsBeside, bothAxes, hasKeys, horizontal, type Need, vertical } from './needs.js';

function deadKey(name: string, dead: string, ...needs: Need[]): Fault {
  return inKeys(name, [hasKeys, ...needs], 'press', (sound) => (key) => {
    if (key !== dead) sound(key);
  });
}

export const KEY_FAULTS: readonly Fault[] = [
  inKeys('no-key-does-anything', [hasKeys], 'press', () => () => undefined),
  deadKey('page-up-is-dead', 'PageUp'),
  deadKey('end-key-is-dead', 'End'),
  deadKey('left-key-is-dead', 'ArrowLeft', horizontal),
  deadKey('down-key-is-dead', 'ArrowDown', vertical),
  inKeys(
    'left-and-right-keys-are-swapped',
    [hasKeys, horizontal],
    'line',
    (sound) => (axis, direction) => sound(axis, axis === 'Y' ? direction : direction > 0 ? -1 : 1),
  ),
  inKeys(
    'left-and-right-keys-scroll-vertically',
    [hasKeys, bothAxes],
    'line',
    (sound) => (_axis, direction) => sound('Y', direction),
  ),
  inKeys('up-key-steps-twice', [hasKeys, vertical], 'line', (sound) => (axis, direction) => {
    sound(axis, direction);
    if (axis === 'Y' && direction < 0) sound(axis, direction);
  }),
  inKeys(
    'arrow-key-scrolls-a-page',
    [hasKeys],
    'line',
    (_sound, { scroller }) =>
      (axis, direction) =>
        scroller.step(axis, direction * scroller.pageStep(axis)),
  ),
  inKeys('page-up-scrolls-down', [hasKeys], 'page', (sound) => (axis) => sound(axis, 1)),
  inKeys(
    'page-up-is-half-of-page-down',
    [hasKeys],
    'page',
    (sound, { scroller }) =>
      (axis, direction) =>
        direction > 0
          ? sound(axis, direction)
          : scroller.step(axis, -scroller.wholeStep(axis, scroller.pageStep(axis) / 2)),
  ),
  inKeys(
    'page-down-skips-what-the-horizontal-bar-hides',
    [hasKeys, barsBeside, bothAxes],
    'page',
    (sound, { scroller, layout }) =>
      (axis, direction) =>
        layout.shown.X
          ? scroller.step(axis, direction * scroller.wholeStep(axis, layout.room().height))
          : sound(axis, direction),
  ),
  inKeys(
    'page-of-a-small-view-skips-rows',
    [hasKeys],
    'page',
    (sound, view) => (axis, direction) =>
      isSmall(view)
        ? view.scroller.step(axis, direction * (extent(view.layout.viewport, axis) + 2 * view.line))
        : sound(axis, direction),
  ),
  inKeys(
    'end-key-stops-a-line-short',
    [hasKeys],
    'end',
    (sound, { scroller, layout, line }) =>
      (axis, direction) =>
        direction > 0 ? scroller.steer(axis, layout.max[axis] - line) : sound(axis, direction),
  ),
  inKeys(
    'home-key-stops-a-line-short',
    [hasKeys],
    'end',
    (sound, { scroller, line }) =>
      (axis, direction) =>
        direction < 0 ? scroller.steer(axis, line) : sound(axis, direction),
  ),
  inKeys(
    'end-key-goes-past-the-end',
    [hasKeys, (traits) => !traits.overscroll],
    'end',
    (sound, { scroller, layout }) =>
      (axis, direction) => {
        sound(axis, direction);
        if (direction < 0 || layout.max[axis] === 0) return;
        scroller.position[axis] = extent(layout.contentSize, axis);
        scroller.goal[axis] = scroller.position[axis];
      },
  ),
  inKeys(
    'keys-scroll-the-inner-view-too',
    [hasKeys],
    'hasFocus',
    (sound, { parent }) =>
      () =>
        parent?.keys.hasFocus() ?? sound(),
  ),
  inKeys('keys-are-dead-after-a-resize', [hasKeys], 'hasFocus', (sound, view) => {
    let wasResized = false;
    const setSize = view.setSize.bind(view);
    view.setSize = (size) => {
      wasResized = true;
      setSize(size);
    };
    return () => sound() && !wasResized;
  }),
];
