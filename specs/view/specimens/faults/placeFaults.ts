import { AXES, contains } from '../../../../core/shapes.js';
import { inBars, inContent, inView, inWheel, type Fault } from './Fault.js';
import { hasBars, repeats } from './needs.js';

/** Faults in a view that is moved, hidden or disabled. */
export const PLACE_FAULTS: readonly Fault[] = [
  inBars('bars-stay-behind-when-the-view-moves', [hasBars], 'area', (sound, view) => {
    const first = view.place;
    return (axis) => ({
      ...sound(axis),
      x: sound(axis).x + first.x - view.place.x,
      y: sound(axis).y + first.y - view.place.y,
    });
  }),
  inContent('presses-are-off-after-the-view-moves', [], 'pointOfPress', (sound, view) => {
    const first = view.place;
    return (button) => {
      const point = sound(button);
      return (
        point && { x: point.x + (view.place.x - first.x), y: point.y + (view.place.y - first.y) }
      );
    };
  }),
  inWheel('wheel-listens-where-the-view-was', [], 'isUnderPointer', (_sound, view) => {
    const first = view.place;
    return () => {
      const { x, y } = view.screen.pointer;
      return view.reaches({ x: x + (view.place.x - first.x), y: y + (view.place.y - first.y) });
    };
  }),
  inView('moving-the-view-scrolls-it', [], 'translate', (sound, { scroller }) => (dx, dy) => {
    sound(dx, dy);
    scroller.jump('X', scroller.position.X + dx);
    scroller.jump('Y', scroller.position.Y + dy);
  }),

  inView(
    'view-hidden-in-a-drag-keeps-the-pointer',
    [hasBars],
    'setVisible',
    (sound, { drag }) =>
      (visible) => {
        const { grip } = drag;
        sound(visible);
        drag.grip = grip;
      },
  ),
  inView(
    'view-hidden-in-a-hold-repeats-for-ever',
    [repeats],
    'setVisible',
    (sound, { hold }) =>
      (visible) => {
        const { held } = hold;
        sound(visible);
        hold.held = held;
      },
  ),
  inView(
    'hidden-view-takes-the-wheel',
    [],
    'isShowing',
    (sound, { screen }) =>
      () =>
        screen.event === 'wheel' || sound(),
  ),
  inView(
    'disabled-view-takes-the-wheel',
    [],
    'isShowing',
    (sound, view) => () => (view.screen.event === 'wheel' && view.visible) || sound(),
  ),
  inWheel('disabled-child-swallows-the-wheel', [], 'isUnderPointer', (sound, view) => () => {
    const { views, pointer } = view.screen;
    const isOverIt = views.some((each) => !each.enabled && contains(each.frame(), pointer));
    return sound() && !isOverIt;
  }),
  inView('view-stays-disabled', [], 'setEnabled', (sound) => (enabled) => {
    if (!enabled) sound(enabled);
  }),
  inView(
    'bars-are-dead-once-the-view-is-shown-again',
    [hasBars],
    'setVisible',
    (sound, { gestures }) =>
      (visible) => {
        sound(visible);
        if (!visible) gestures.pressBar = () => undefined;
      },
  ),
  inView('content-change-is-lost-while-hidden', [], 'setContentSize', (sound, view) => (size) => {
    if (view.visible) sound(size);
  }),
  inView(
    'view-shown-again-is-scrolled-to-its-middle',
    [],
    'setVisible',
    (sound, view) => (visible) => {
      const isShownAgain = visible && !view.visible;
      sound(visible);
      if (isShownAgain)
        for (const axis of AXES) view.scroller.jump(axis, view.layout.max[axis] / 2);
    },
  ),
];
