import { extent, otherAxis, slice, type Axis } from '../../../../core/shapes.js';
import { inBars, isFractional, isSmall, type Fault } from './Fault.js';
import {
  bothAxes,
  fractions,
  hasBars,
  horizontal,
  proportional,
  tinyViews,
  vertical,
} from './needs.js';

/** Faults in the length and the place of the thumb. */
export const THUMB_FAULTS: readonly Fault[] = [
  inBars(
    'thumb-never-reaches-the-end',
    [hasBars],
    'fraction',
    (sound, { bars }) =>
      (axis, position) =>
        sound(axis, position) * (1 - bars.share(axis)),
  ),
  inBars(
    'thumb-stops-one-short-of-the-end',
    [hasBars],
    'thumbStart',
    (sound, { bars }) =>
      (axis, position) =>
        Math.max(0, Math.min(sound(axis, position), bars.travel(axis) - 1)),
  ),
  inBars(
    'thumb-starts-one-into-the-track',
    [hasBars],
    'thumbStart',
    (sound, { bars }) =>
      (axis, position) =>
        Math.min(Math.max(1, sound(axis, position)), bars.travel(axis)),
  ),
  inBars(
    'long-thumb-rounds-past-the-track',
    [proportional],
    'thumbStart',
    (sound, { bars }) =>
      (axis, position) =>
        sound(axis, position) +
        (bars.share(axis) > 0.5 && bars.fraction(axis, position) === 1 ? 1 : 0),
  ),
  inBars(
    'smallest-thumb-overshoots-the-track',
    [hasBars],
    'thumbStart',
    (sound, { bars }) =>
      (axis, position) => {
        const travel = bars.trackLength(axis) * (1 - bars.share(axis));
        const isSmallest = bars.thumbLength(axis) === bars.minThumb();
        return isSmallest
          ? Math.round(bars.fraction(axis, position) * travel)
          : sound(axis, position);
      },
  ),
  inBars(
    'thumb-reaches-the-end-early',
    [hasBars],
    'fraction',
    (sound) => (axis, position) => Math.min(1, sound(axis, position) * 1.25),
  ),
  inBars(
    'thumb-is-right-only-at-the-ends',
    [hasBars],
    'fraction',
    (sound) => (axis, position) => sound(axis, position) ** 1.3,
  ),
  inBars(
    'horizontal-thumb-runs-backward',
    [hasBars, horizontal],
    'fraction',
    (sound) => (axis, position) =>
      axis === 'X' ? 1 - sound(axis, position) : sound(axis, position),
  ),
  inBars(
    'horizontal-thumb-shows-the-vertical-offset',
    [hasBars, bothAxes],
    'fraction',
    (sound, { scroller }) =>
      (axis, position) =>
        sound('Y', axis === 'X' ? scroller.position.Y : position),
  ),
  inBars(
    'thumb-place-overflows-32-bits',
    [hasBars],
    'thumbStart',
    (sound, { bars, layout }) =>
      (axis, position) => {
        const product = position * bars.travel(axis);
        return product < 2 ** 31
          ? sound(axis, position)
          : Math.round((product | 0) / layout.max[axis]);
      },
  ),
  ...(
    [
      ['thumb-does-not-move-when-content-changes', 'setContentSize'],
      ['thumb-does-not-follow-scroll-to', 'scrollTo'],
      ['thumb-does-not-follow-the-keys', 'key'],
    ] as const
  ).map(([name, event]) =>
    inBars(
      name,
      [
        hasBars,
        (traits) =>
          ({
            setContentSize: !traits.keepsFraction,
            scrollTo: !traits.animatesCalls,
            key: traits.keys !== 'none' && !traits.animatesInput,
          })[event],
      ],
      'fraction',
      (sound, { scroller, screen }) => {
        // The thumb is placed as listeners are told, and stays until the offset changes again.
        const placed = { X: { position: NaN, fraction: 0 }, Y: { position: NaN, fraction: 0 } };
        const place = (axis: Axis): void => {
          const position = scroller.position[axis];
          const isDue =
            position !== placed[axis].position ||
            screen.event.startsWith('set') ||
            screen.event === 'replaceContent';
          if (isDue && screen.event !== event) placed[axis].fraction = sound(axis, position);
          placed[axis].position = position;
        };
        const announce = scroller.announce.bind(scroller);
        scroller.announce = () => {
          announce();
          place('X');
          place('Y');
        };
        return (axis, position) =>
          position === placed[axis].position ? placed[axis].fraction : sound(axis, position);
      },
    ),
  ),

  inBars(
    'thumb-length-wobbles-by-one',
    [proportional],
    'thumb',
    (sound, { bars, scroller }) =>
      (axis) => {
        const thumb = sound(axis);
        const track = bars.trackLength(axis);
        const length = track * bars.share(axis);
        const start = bars.fraction(axis, scroller.position[axis]) * (track - length);
        if (!thumb || length < bars.minThumb()) return thumb;
        const end = Math.min(track, Math.round(start + length));
        return slice(bars.track(axis), axis, Math.round(start), end - Math.round(start));
      },
  ),
  inBars(
    'thumb-vanishes-on-long-content',
    [hasBars],
    'hasThumb',
    (sound, { bars }) =>
      (axis) =>
        sound(axis) && bars.trackLength(axis) * bars.share(axis) >= 0.5,
  ),
  inBars(
    'thumb-vanishes-at-the-end',
    [hasBars],
    'hasThumb',
    (sound, { bars, scroller }) =>
      (axis) =>
        sound(axis) && bars.fraction(axis, scroller.position[axis]) < 1,
  ),
  inBars(
    'share-is-truncated-before-scaling',
    [proportional],
    'thumbLength',
    (_sound, { bars }) =>
      (axis) =>
        Math.trunc(bars.share(axis)) * bars.trackLength(axis),
  ),
  inBars(
    'horizontal-thumb-ignores-the-smallest-length',
    [proportional, horizontal, (traits) => traits.unit === 'pixel'],
    'thumbLength',
    (sound, { bars }) =>
      (axis) =>
        axis === 'X'
          ? Math.min(sound(axis), Math.ceil(bars.trackLength(axis) * bars.share(axis)))
          : sound(axis),
  ),
  inBars(
    'thumb-is-sized-by-the-range',
    [proportional],
    'share',
    (_sound, { layout }) =>
      (axis) =>
        layout.max[axis] > 0 ? Math.min(1, extent(layout.viewport, axis) / layout.max[axis]) : 1,
  ),
  inBars(
    'horizontal-thumb-has-the-vertical-share',
    [proportional, bothAxes],
    'share',
    (sound) => () => sound('Y'),
  ),
  inBars(
    'thumb-keeps-its-share-when-content-changes',
    [proportional],
    'share',
    (sound, { layout }) => {
      const shares = new Map<string, number>();
      return (axis) => {
        if (layout.max[axis] === 0) return 1;
        const key = `${axis} ${layout.size.width} ${layout.size.height}`;
        if (!shares.has(key)) shares.set(key, sound(axis));
        return shares.get(key) ?? 1;
      };
    },
  ),
  inBars(
    'thumb-is-longer-than-a-short-track',
    [hasBars, (traits) => traits.unit === 'pixel'],
    'thumb',
    (sound, { bars, layout }) =>
      (axis) =>
        sound(axis) ??
        (layout.max[axis] > 0 ? slice(bars.track(axis), axis, 0, bars.minThumb()) : null),
  ),
  inBars(
    'idle-thumb-is-longer-than-its-track',
    [hasBars],
    'thumb',
    (sound, { bars, layout }) =>
      (axis) => {
        const share = extent(layout.viewport, axis) / Math.max(1, extent(layout.contentSize, axis));
        const length = Math.round(bars.trackLength(axis) * share);
        return layout.max[axis] > 0 ? sound(axis) : slice(bars.track(axis), axis, 0, length);
      },
  ),
  inBars(
    'thumb-lies-beside-its-track',
    [hasBars, vertical],
    'thumb',
    (sound, { layout }) =>
      (axis) => {
        const thumb = sound(axis);
        const aside = axis === 'Y' ? Math.ceil(layout.thickness / 2) : 0;
        return thumb && slice(thumb, otherAxis(axis), aside, extent(thumb, otherAxis(axis)));
      },
  ),
  inBars(
    'thumb-overruns-a-fractional-track',
    [hasBars, fractions],
    'travel',
    (sound, view) => (axis) => (isFractional(view) ? Math.ceil(sound(axis)) + 1 : sound(axis)),
  ),
  inBars(
    'thumb-of-a-small-view-overruns-its-track',
    [hasBars, tinyViews],
    'travel',
    (sound, view) => (axis) => sound(axis) + (isSmall(view) ? 1 : 0),
  ),
];
