import type { Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';
import { along, click, moveAlong, moveTo, onBar } from '../compose/pieces.js';
import type { AxisName } from '../compose/pieces.js';
import { PRESS, RELEASE, scale } from './pieces.js';
import type { Go, Written } from './pieces.js';

/** What a pointer does to the bar of a view that is played as it is found. */
export function onTheBar(axis: AxisName, go: Go): Written[] {
  const thumb = onBar(axis, 'thumb');
  const grab = [moveTo({ ...thumb, at: along(axis, 0.25, 0.5) }), PRESS];
  const toTrack = (share: number, offset = 0): Step => ({
    move: `v.${axis}.track`,
    at: along(axis, share, 0.5),
    ...(offset && { offset: along(axis, offset, 0) }),
  });
  /** A gesture that has outlived its release shows under a free pointer, or as time passes. */
  const afterwards = [moveAlong(axis, 15), moveTo(thumb), moveAlong(axis, -15)];
  const [before, after] = [onBar(axis, 'track before'), onBar(axis, 'track after')];
  const written: (readonly [string, string, readonly (Step | Step[])[], ViewCapability?])[] = [
    [
      'drag-follows',
      'the thumb is dragged',
      [
        go(0),
        grab,
        moveAlong(axis, 15),
        moveAlong(axis, 40),
        moveAlong(axis, -25),
        RELEASE,
        afterwards,
      ],
    ],
    [
      'drag-follows',
      'the thumb is dragged from the middle',
      [
        go(0.5),
        moveTo({ ...thumb, at: along(axis, 0.8, 0.5) }),
        PRESS,
        moveAlong(axis, -20),
        moveAlong(axis, 35),
        RELEASE,
      ],
    ],
    [
      'drag-reaches-ends',
      'the thumb is dragged past the ends',
      [go(0.5), grab, toTrack(1, 12), toTrack(0.5), toTrack(0, -12), toTrack(0.5), RELEASE],
    ],
    [
      'drag-follows',
      'the drag leaves the bar inward',
      [go(0), grab, moveAlong(axis, 15), moveAlong(axis, 20, -30), RELEASE, afterwards],
    ],
    [
      'release-ends-drag',
      'the drag ends outside',
      [go(0), grab, moveAlong(axis, 15), moveAlong(axis, 20, 60), RELEASE, afterwards],
    ],
    ...(['right', 'middle'] as const).map(
      (button) =>
        [
          'release-ends-drag',
          `the ${button} button clicks the thumb`,
          [go(0.5), moveTo(thumb), { press: button }, { release: button }, afterwards],
        ] as const,
    ),
    [
      'stray-press',
      'the right button clicks the track',
      [go(0), moveTo(after), { press: 'right' }, { release: 'right' }],
      'hold',
    ],
    [
      'track-direction',
      'the track is clicked',
      [go(0), click(after), go(1), click(before), go(0.5), click(after)],
    ],
    [
      'arrows',
      'the arrows are clicked',
      [go(0.5), click(onBar(axis, 'arrow after')), click(onBar(axis, 'arrow before'))],
    ],
    [
      'track-direction',
      'the track is held',
      [go(0), moveTo({ ...after, at: along(axis, 0.5, 0.5) }), PRESS, { tick: 30 }, RELEASE],
      'hold',
    ],
    [
      'idle',
      'a held track is released off the bar',
      [
        go(0),
        moveTo(after),
        PRESS,
        { tick: 2 },
        moveAlong(axis, 0, -40),
        RELEASE,
        moveTo(after),
        { tick: 12 },
      ],
      'hold',
    ],
    ...[7, 12].map(
      (tick) =>
        [
          'idle',
          `a track is released after ${tick} frames`,
          [
            go(0),
            moveTo({ ...after, at: along(axis, 0.95, 0.5) }),
            PRESS,
            { tick },
            RELEASE,
            { tick: 4 },
          ],
          'hold',
        ] as const,
    ),
    [
      'thumb-visible',
      'the thumb is held still beside the area',
      [go(0), grab, moveAlong(axis, 15), moveAlong(axis, 0, 38), { tick: 40 }, RELEASE],
    ],
    [
      'release-ends-drag',
      'the bar goes in a drag, and comes back',
      [
        go(0),
        grab,
        moveAlong(axis, 15),
        scale('setContentSize', axis, 0.5, `v.${axis}.viewportLength`),
        RELEASE,
        scale('setContentSize', axis, 4, `v.${axis}.viewportLength`),
        { move: 'v.clear' },
        afterwards.slice(1),
        moveAlong(axis, 25),
      ],
    ],
    [
      'drag-goes-on',
      'the content shrinks in a drag',
      [
        go(0),
        grab,
        moveAlong(axis, 15),
        scale('setContentSize', axis, 0.9),
        moveAlong(axis, 20),
        RELEASE,
        afterwards,
      ],
    ],
  ];
  return written.map(([law, name, steps, needs = 'pointer']) => [law, name, needs, steps]);
}
