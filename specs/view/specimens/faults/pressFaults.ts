import { contains, coordinate } from '../../../../core/shapes.js';
import { inBars, inGestures, inHold, type Fault } from './Fault.js';
import {
  arrows,
  barsBeside,
  bothAxes,
  hasBars,
  horizontal,
  paging,
  repeats,
  steps,
  vertical,
} from './needs.js';

/** Faults in presses on the arrows and the track, and in their repeats. */
export const PRESS_FAULTS: readonly Fault[] = [
  inHold(
    'horizontal-arrows-scroll-the-wrong-way',
    [arrows, horizontal],
    'distance',
    (sound) => (hit) => (hit.part === 'arrow' && hit.axis === 'X' ? -sound(hit) : sound(hit)),
  ),
  inHold(
    'up-arrow-is-dead',
    [arrows, vertical],
    'distance',
    (sound) => (hit) =>
      hit.part === 'arrow' && hit.axis === 'Y' && hit.direction < 0 ? 0 : sound(hit),
  ),
  inHold(
    'right-arrow-is-dead',
    [arrows, horizontal],
    'distance',
    (sound) => (hit) =>
      hit.part === 'arrow' && hit.axis === 'X' && hit.direction > 0 ? 0 : sound(hit),
  ),
  inHold(
    'both-arrows-scroll-forward',
    [arrows],
    'distance',
    (sound) => (hit) => (hit.part === 'arrow' ? Math.abs(sound(hit)) : sound(hit)),
  ),
  inHold(
    'backward-arrow-steps-twice-as-far',
    [arrows],
    'distance',
    (sound) => (hit) => sound(hit) * (hit.part === 'arrow' && hit.direction < 0 ? 2 : 1),
  ),
  inHold(
    'horizontal-arrows-scroll-vertically',
    [arrows, bothAxes],
    'step',
    (sound) => (hit) => sound(hit.part === 'arrow' ? { ...hit, axis: 'Y' } : hit),
  ),
  inHold('arrow-steps-past-the-start', [arrows], 'step', (sound, { scroller, layout }) => (hit) => {
    const wanted = scroller.goal[hit.axis] - scroller.lineStep(hit.axis);
    sound(hit);
    if (hit.part !== 'arrow' || hit.direction > 0 || wanted >= 0 || layout.max[hit.axis] === 0)
      return;
    scroller.position[hit.axis] = wanted;
    scroller.goal[hit.axis] = wanted;
  }),

  inHold(
    'track-before-the-thumb-is-dead',
    [paging],
    'distance',
    (sound) => (hit) => (hit.part === 'track' && hit.direction < 0 ? 0 : sound(hit)),
  ),
  inGestures(
    'horizontal-track-is-dead',
    [hasBars, bothAxes, (traits) => traits.trackPress !== 'ignored'],
    'pressBar',
    (sound) => (hit, button) => {
      if (hit.part !== 'track' || hit.axis === 'Y') sound(hit, button);
    },
  ),
  inHold(
    'vertical-track-pages-away-from-the-pointer',
    [paging, vertical],
    'distance',
    (sound) => (hit) => (hit.part === 'track' && hit.axis === 'Y' ? -sound(hit) : sound(hit)),
  ),
  inHold('track-press-pages-twice', [paging], 'begin', (sound, { hold }) => (hit) => {
    sound(hit);
    if (hit.part === 'track') hold.step(hit);
  }),
  inBars(
    'track-pages-by-its-half-and-not-by-the-thumb',
    [paging],
    'partAt',
    (sound, { bars }) =>
      (axis, point) => {
        const hit = sound(axis, point);
        const isLate =
          coordinate(point, axis) - coordinate(bars.track(axis), axis) > bars.trackLength(axis) / 2;
        return hit.part === 'track' ? { ...hit, direction: isLate ? 1 : -1 } : hit;
      },
  ),
  inBars(
    'far-end-of-the-thumb-counts-as-track',
    [hasBars],
    'partAt',
    (sound, { bars }) =>
      (axis, point) => {
        const hit = sound(axis, point);
        const thumb = bars.thumb(axis);
        const isFar =
          thumb &&
          coordinate(point, axis) - coordinate(thumb, axis) >= bars.thumbLength(axis) * 0.7;
        return hit.part === 'thumb' && isFar ? { ...hit, part: 'track' } : hit;
      },
  ),
  inGestures(
    'middle-press-on-an-arrow-repeats-for-ever',
    [arrows, repeats],
    'pressBar',
    (sound) => (hit, button) =>
      sound(hit, button === 'middle' && hit.part === 'arrow' ? 'left' : button),
  ),
  inGestures(
    'press-in-the-corner-scrolls',
    [barsBeside, bothAxes],
    'press',
    (sound, view) => (button) => {
      const { bars, layout, scroller, screen } = view;
      const corner = { ...bars.area('X'), x: bars.area('Y').x, width: layout.thickness };
      const isInCorner = layout.shown.X && layout.shown.Y && contains(corner, screen.pointer);
      if (isInCorner && view.reaches(screen.pointer)) scroller.step('Y', view.line);
      sound(button);
    },
  ),
  inGestures(
    'press-beside-the-view-reaches-the-bar',
    [hasBars, vertical],
    'press',
    (sound, view) => (button) => {
      const { bars, gestures, layout, screen, traits } = view;
      const outward = 3 * layout.thickness * (traits.barOnLeft ? -1 : 1);
      const isNear = [1, 2 / 3, 1 / 3].some((share) =>
        bars.covers('Y', { ...screen.pointer, x: screen.pointer.x - share * outward }),
      );
      const isStray =
        isNear && view.isShowing() && !gestures.button && !contains(view.frame(), screen.pointer);
      if (isStray) gestures.pressBar(bars.partAt('Y', screen.pointer), button);
      else sound(button);
    },
  ),
  inGestures('bars-are-dead-after-a-right-click', [hasBars], 'pressBar', (sound) => {
    let isDead = false;
    return (hit, button) => {
      isDead ||= button === 'right';
      if (!isDead) sound(hit, button);
    };
  }),
  inHold('inner-bar-steps-the-outer-view-too', [steps], 'step', (sound, { parent }) => (hit) => {
    sound(hit);
    parent?.scroller.step(hit.axis, hit.direction * parent.line);
  }),

  inHold('nothing-repeats', [repeats], 'repeat', () => () => undefined),
  inHold('horizontal-bar-does-not-repeat', [repeats, bothAxes], 'repeat', (sound) => (hit) => {
    if (hit.axis === 'Y') sound(hit);
  }),
  inHold('backward-hold-does-not-repeat', [repeats], 'repeat', (sound) => (hit) => {
    if (hit.direction > 0) sound(hit);
  }),
  inHold('hold-repeats-only-once', [repeats], 'repeat', (sound, { hold }) => (hit) => {
    sound(hit);
    hold.held = undefined;
  }),
  inHold('held-track-runs-past-the-pointer', [paging, repeats], 'hasArrived', () => () => false),
  inHold(
    'held-track-runs-past-the-pointer-backward',
    [paging, repeats],
    'hasArrived',
    (sound) => (hit) => hit.direction > 0 && sound(hit),
  ),
  inHold(
    'held-track-swings-about-the-pointer',
    [paging, repeats, (traits) => !traits.holdCentres],
    'tick',
    (sound, { hold, bars, scroller }) =>
      () => {
        const { held } = hold;
        if (held?.part === 'track' && hold.isPointerOn(held) && hold.hasArrived(held)) {
          hold.step({
            ...held,
            direction: bars.centredOnPointer(held.axis) > scroller.goal[held.axis] ? 1 : -1,
          });
        } else {
          sound();
        }
      },
  ),
  inGestures(
    'track-pages-on-after-a-release-off-the-bar',
    [paging, repeats],
    'release',
    (sound, { hold, bars, screen }) =>
      (button) => {
        const { held } = hold;
        if (held?.part !== 'track' || bars.covers(held.axis, screen.pointer)) return sound(button);
        sound(button);
        hold.held = held;
        hold.isPointerOn = () => true;
      },
  ),
  inGestures(
    'arrow-repeats-after-its-release',
    [arrows, repeats],
    'release',
    (sound, { hold }) =>
      (button) => {
        const { held } = hold;
        sound(button);
        if (held?.part === 'arrow') hold.held = held;
      },
  ),
  inGestures('hold-outlives-its-bar', [repeats], 'loseBar', (sound, { hold }) => () => {
    const { held } = hold;
    sound();
    hold.held = held;
  }),
];
