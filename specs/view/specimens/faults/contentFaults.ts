import { AXES, contains } from '../../../../core/shapes.js';
import { ROW_HEIGHT } from '../widget/Content.js';
import { inContent, inView, type Fault } from './Fault.js';
import { fractions, hasBars, horizontal, vertical } from './needs.js';

/** Faults in where the content lies, and in the presses and the hover that reach it. */
export const CONTENT_FAULTS: readonly Fault[] = [
  inContent(
    'content-does-not-move-sideways',
    [horizontal],
    'shift',
    (sound) => (axis) => (axis === 'X' ? 0 : sound(axis)),
  ),
  inContent(
    'content-moves-the-wrong-way',
    [vertical],
    'shift',
    (sound) => (axis) => (axis === 'Y' ? -sound(axis) : sound(axis)),
  ),
  inContent(
    'content-stays-put-when-the-offset-is-clamped',
    [],
    'shift',
    (sound, { screen, scroller }) => {
      const placed = { X: { offset: 0, at: 0 }, Y: { offset: 0, at: 0 } };
      return (axis) => {
        const offset = scroller.offset(axis);
        const isClamped = screen.event === 'setContentSize' && offset < placed[axis].offset;
        if (offset !== placed[axis].offset && !isClamped) placed[axis].at = sound(axis);
        placed[axis].offset = offset;
        return placed[axis].at;
      };
    },
  ),
  inContent(
    'content-is-misplaced-at-a-fractional-offset',
    [fractions],
    'shift',
    (sound) => (axis) => (Number.isInteger(sound(axis)) ? sound(axis) : 0),
  ),
  inView(
    'inner-view-does-not-move-with-the-outer-content',
    [],
    'origin',
    (sound, { parent }) =>
      () => {
        const { x, y } = sound();
        return {
          x: x + (parent?.scroller.position.X ?? 0),
          y: y + (parent?.scroller.position.Y ?? 0),
        };
      },
  ),
  inView(
    'presses-reach-a-clipped-inner-view',
    [],
    'isClippedAt',
    (sound, { screen }) =>
      (point) =>
        screen.event !== 'press' && sound(point),
  ),

  inContent(
    'presses-reach-clipped-content',
    [],
    'pointOfPress',
    (sound, view) => (button) =>
      !view.isShowing() || contains(view.frame(), view.screen.pointer)
        ? sound(button)
        : view.content.pointAt(view.screen.pointer),
  ),
  inContent(
    'press-on-a-bar-reaches-the-content',
    [hasBars],
    'pointOfPress',
    (sound, view) => (button) => {
      const { pointer } = view.screen;
      return view.reaches(pointer) && view.bars.hit(pointer)
        ? view.content.pointAt(pointer)
        : sound(button);
    },
  ),
  inContent(
    'strip-of-a-hidden-bar-swallows-presses',
    [hasBars, (traits) => !traits.stableGutter || horizontal(traits)],
    'pointOfPress',
    (sound, { bars, screen, traits }) =>
      (button) =>
        AXES.some((axis) => traits.axes.includes(axis) && contains(bars.area(axis), screen.pointer))
          ? null
          : sound(button),
  ),
  inContent(
    'offset-is-applied-twice-to-a-press',
    [vertical],
    'pointOfPress',
    (sound, { scroller }) =>
      (button) => {
        const point = sound(button);
        return point && { x: point.x, y: point.y + scroller.position.Y };
      },
  ),
  inContent(
    'press-ignores-the-horizontal-offset',
    [horizontal],
    'pointOfPress',
    (sound, { scroller }) =>
      (button) => {
        const point = sound(button);
        return point && { x: point.x - scroller.position.X, y: point.y };
      },
  ),
  inContent(
    'right-press-ignores-the-offset',
    [],
    'pointOfPress',
    (sound, { scroller }) =>
      (button) => {
        const point = sound(button);
        return point && button === 'right'
          ? { x: point.x - scroller.position.X, y: point.y - scroller.position.Y }
          : point;
      },
  ),
  inContent(
    'inner-press-ignores-the-outer-offset',
    [],
    'pointOfPress',
    (sound, { parent }) =>
      (button) => {
        const point = sound(button);
        return point && parent
          ? { x: point.x - parent.scroller.position.X, y: point.y - parent.scroller.position.Y }
          : point;
      },
  ),
  inContent(
    'presses-miss-content-beyond-the-first-screenful',
    [],
    'pointOfPress',
    (sound, { layout }) =>
      (button) => {
        const point = sound(button);
        return point && contains({ x: 0, y: 0, ...layout.size }, point) ? point : null;
      },
  ),
  inContent(
    'first-row-of-the-viewport-takes-no-press',
    [],
    'pointOfPress',
    (sound, view) => (button) =>
      view.screen.pointer.y < view.viewport().y + 1 ? null : sound(button),
  ),
  inContent(
    'press-just-below-the-viewport-reaches-the-content',
    [vertical],
    'pointOfPress',
    (sound, { content, screen }) =>
      (button) =>
        content.showsAt({ ...screen.pointer, y: screen.pointer.y - 1 })
          ? content.pointAt(screen.pointer)
          : sound(button),
  ),

  inContent(
    'hover-ignores-the-offset',
    [vertical],
    'rowUnderPointer',
    (_sound, { content, scroller }) =>
      () => {
        const point = content.underPointer();
        return point && Math.max(0, Math.floor((point.y - scroller.position.Y) / ROW_HEIGHT));
      },
  ),
  inContent(
    'hover-takes-the-nearest-edge-of-a-row',
    [],
    'rowUnderPointer',
    (_sound, { content }) =>
      () => {
        const point = content.underPointer();
        return point && Math.round(point.y / ROW_HEIGHT);
      },
  ),
  inContent(
    'hover-stays-after-the-pointer-leaves',
    [],
    'rowUnderPointer',
    (sound, { content }) =>
      () =>
        sound() ?? content.hoveredRow,
  ),
  inContent('hover-reaches-clipped-rows', [], 'rowUnderPointer', (sound, view) => () => {
    if (!view.isShowing() || contains(view.frame(), view.screen.pointer)) return sound();
    const point = view.content.pointAt(view.screen.pointer);
    return point && Math.floor(point.y / ROW_HEIGHT);
  }),
  inContent(
    'hover-never-leaves-its-first-row-while-inside',
    [],
    'rowUnderPointer',
    (sound, { content }) =>
      () =>
        sound() === null ? null : (content.hoveredRow ?? sound()),
  ),
];
