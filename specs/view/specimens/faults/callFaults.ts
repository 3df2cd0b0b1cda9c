import { extent } from '../../../../core/shapes.js';
import { perAxis, type PerAxis } from '../widget/PerAxis.js';
import { inLayout, inScroller, inView, type Fault } from './Fault.js';
import { barsBeside, bothAxes, hasBars, horizontal, noOverscroll, vertical } from './needs.js';

/** Faults in the calls that scroll or change a view, and in what it tells. */
export const CALL_FAULTS: readonly Fault[] = [
  inScroller(
    'scroll-to-accepts-a-negative-offset',
    [],
    'request',
    (sound, { scroller, layout }) =>
      (axis, offset) => {
        sound(axis, offset);
        if (!(offset < 0) || !layout.scrolls(axis)) return;
        scroller.position[axis] = scroller.mirror(axis, offset);
        scroller.goal[axis] = scroller.position[axis];
      },
  ),
  inScroller(
    'scroll-to-is-held-to-the-content-length',
    [noOverscroll],
    'request',
    (sound, { scroller, layout }) =>
      (axis, offset) => {
        sound(axis, offset);
        if (!(offset > layout.max[axis]) || layout.max[axis] === 0) return;
        scroller.position[axis] = scroller.mirror(
          axis,
          Math.min(offset, extent(layout.contentSize, axis)),
        );
        scroller.goal[axis] = scroller.position[axis];
      },
  ),
  inScroller('scroll-to-ignores-zero', [], 'request', (sound) => (axis, offset) => {
    if (offset !== 0) sound(axis, offset);
  }),
  inView(
    'scroll-to-swaps-the-axes',
    [],
    'scrollTo',
    (sound) =>
      ({ X, Y }) =>
        sound({ X: Y, Y: X }),
  ),
  inView(
    'scroll-to-moves-only-one-axis-at-a-time',
    [bothAxes],
    'scrollTo',
    (sound, { scroller }) =>
      ({ X, Y }) =>
        sound({ X: scroller.limit('Y', Y) === scroller.goal.Y ? X : scroller.offset('X'), Y }),
  ),
  inView(
    'scroll-to-is-relative',
    [],
    'scrollTo',
    (sound, { scroller }) =>
      (offset) =>
        sound(perAxis((axis) => offset[axis] + scroller.offset(axis))),
  ),
  inView('scroll-to-is-held-to-the-old-range', [], 'setContentSize', (sound, view) => {
    const scrollTo = view.scrollTo.bind(view);
    return (size) => {
      const { max } = view.layout;
      sound(size);
      view.scrollTo = (offset) => scrollTo(perAxis((axis) => Math.min(offset[axis], max[axis])));
    };
  }),

  inView('scroll-to-end-stops-at-the-old-end', [], 'setContentSize', (sound, view) => (size) => {
    const { max } = view.layout;
    sound(size);
    view.scrollToEnd = (axis) => view.scroller.request(axis, max[axis]);
  }),
  inView('scroll-by-needs-the-pointer', [], 'scrollBy', (sound, view) => (distance) => {
    if (view.reaches(view.screen.pointer)) sound(distance);
  }),
  inView('scroll-by-remembers-what-an-end-cut-off', [], 'scrollBy', (_sound, view) => {
    let sum: PerAxis<number> | undefined;
    return (distance) => {
      sum = perAxis((axis) => (sum?.[axis] ?? view.scroller.offset(axis)) + distance[axis]);
      view.scrollTo(sum);
    };
  }),
  inScroller('progress-is-full-a-line-early', [], 'progress', (_sound, view) => (axis) => {
    const range = view.layout.max[axis] - view.line;
    return range > 0 ? Math.min(1, view.scroller.offset(axis) / range) : 1;
  }),
  inView(
    'scroll-to-end-is-always-vertical',
    [horizontal],
    'scrollToEnd',
    (sound) => () => sound('Y'),
  ),
  inView(
    'scroll-to-end-rewinds-the-other-axis',
    [bothAxes],
    'scrollToEnd',
    (sound, view) => (axis) => {
      view.scrollTo({ X: 0, Y: 0 });
      sound(axis);
    },
  ),
  inView(
    'scroll-to-end-forgets-the-other-bar',
    [barsBeside, bothAxes],
    'scrollToEnd',
    (_sound, { scroller, layout }) =>
      (axis) =>
        scroller.request(axis, layout.rangeIn(axis, layout.room())),
  ),

  inLayout(
    'never-still-shows-the-horizontal-bar',
    [hasBars, horizontal],
    'wantsBar',
    (sound, { layout }) =>
      (axis, shown) =>
        axis === 'X' && layout.policy.X === 'never'
          ? layout.overflows(axis, layout.viewportWith(shown))
          : sound(axis, shown),
  ),
  inView(
    'always-acts-as-needed',
    [hasBars],
    'setBarPolicy',
    (sound) => (policy) =>
      sound(perAxis((axis) => (policy[axis] === 'always' ? 'asNeeded' : policy[axis]))),
  ),
  inView(
    'bar-policies-are-swapped',
    [hasBars],
    'setBarPolicy',
    (sound) =>
      ({ X, Y }) =>
        sound({ X: Y, Y: X }),
  ),
  inView(
    'bar-policy-waits-for-the-next-layout',
    [hasBars],
    'setBarPolicy',
    (_sound, { layout }) =>
      (policy) => {
        layout.policy = policy;
      },
  ),
  inView(
    'as-needed-cannot-be-restored',
    [hasBars],
    'setBarPolicy',
    (sound, { layout }) =>
      (policy) =>
        sound(
          perAxis((axis) => (policy[axis] === 'asNeeded' ? layout.policy[axis] : policy[axis])),
        ),
  ),
  inView(
    'resize-forgets-the-bar-policy',
    [hasBars],
    'setSize',
    (sound, { layout, traits }) =>
      (size) => {
        layout.policy = traits.barPolicy;
        sound(size);
      },
  ),
  inLayout(
    'never-keeps-the-room-of-the-bar',
    [barsBeside, vertical, (traits) => !traits.stableGutter],
    'gutter',
    (sound, { layout }) =>
      (axis, shown) =>
        sound(axis, { ...shown, Y: shown.Y || layout.policy.Y === 'never' }),
  ),
  inLayout(
    'range-is-stale-after-a-change-of-policy',
    [barsBeside, bothAxes],
    'range',
    (sound, { layout, screen }) =>
      (axis) =>
        screen.event === 'setBarPolicy' ? layout.max[axis] : sound(axis),
  ),

  inView(
    'bars-vanish-once-content-is-replaced',
    [hasBars],
    'replaceContent',
    (sound, { layout }) =>
      (size) => {
        layout.wantsBar = () => false;
        sound(size);
      },
  ),
  inLayout(
    'replaced-content-keeps-the-old-range',
    [],
    'range',
    (sound, { layout, screen }) =>
      (axis) =>
        screen.event === 'replaceContent' ? layout.max[axis] : sound(axis),
  ),
  inView(
    'replaced-content-keeps-an-offset-out-of-range',
    [],
    'replaceContent',
    (sound, { scroller }) =>
      (size) => {
        const position = { ...scroller.position };
        sound(size);
        Object.assign(scroller.position, position);
        Object.assign(scroller.goal, position);
      },
  ),
  inView('replaced-content-does-not-move', [], 'replaceContent', (sound, { content }) => (size) => {
    sound(size);
    content.shift = () => 0;
  }),
  inView(
    'wheel-is-dead-once-content-is-replaced',
    [],
    'replaceContent',
    (sound, { wheel }) =>
      (size) => {
        sound(size);
        wheel.distance = () => 0;
      },
  ),
  inView('a-scroll-under-way-outlasts-the-next', [], 'scrollTo', (sound, { screen }) => {
    let underWay: PerAxis<number> | null = null;
    return (offset) => {
      sound(underWay ?? offset);
      underWay = screen.isRushed ? offset : null;
    };
  }),
  inView('scroll-to-end-takes-the-last-frames-range', [], 'setContentSize', (sound, view) => {
    const scrollToEnd = view.scrollToEnd.bind(view);
    return (size) => {
      const { max } = view.layout;
      sound(size);
      view.scrollToEnd = view.screen.isRushed
        ? (axis) => view.scroller.request(axis, max[axis])
        : scrollToEnd;
    };
  }),
];
