import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';
import {
  along,
  AXES,
  BAR_PARTS,
  BUTTONS,
  call,
  CONTENT,
  CORNER,
  inTheMiddle,
  LONG,
  MIDDLE,
  moveAlong,
  moveTo,
  newView,
  onBar,
  OUTSIDE,
  scenario,
  scrollTo,
  SHORT,
  WAIT,
} from './pieces.js';
import type { AxisName, BarPart } from './pieces.js';

/** A gesture that has not ended shows when the pointer comes back, or when time passes. */
function lookForLeftovers(axis: AxisName, part: BarPart, waits: boolean): Step[] {
  return [
    moveTo(onBar(axis, part)),
    moveAlong(axis, part === 'thumb' ? 20 : 10),
    ...(waits && part !== 'thumb' ? [moveAlong(axis, -10), WAIT] : []),
  ];
}

function stillWorks(axis: AxisName): Step[] {
  return [{ drag: `v.${axis}.thumb`, by: along(axis, -20, 0) }];
}

/** Each button, pressed on each part of each bar, and released in each region. */
function* onBars(): Generator<ScenarioData> {
  for (const axis of AXES) {
    const releases: Record<string, Step[]> = {
      'in place': [],
      'further along': [moveAlong(axis, 20)],
      'on the content': [moveTo(CONTENT)],
      outside: [moveTo(axis === 'vertical' ? OUTSIDE.right : OUTSIDE.below)],
    };
    for (const button of BUTTONS) {
      for (const part of BAR_PARTS) {
        for (const [where, way] of Object.entries(releases)) {
          const start = part === 'thumb' && way.length > 0 ? [moveAlong(axis, 20)] : [];
          // Time is dear on a real clock.
          const waits = button === 'left' || where === 'in place' || where === 'outside';
          yield scenario(
            'release-ends-drag',
            `${button} press on the ${axis} ${part}, released ${where}`,
            [axis, 'pointer'],
            [
              ...inTheMiddle(axis),
              moveTo(onBar(axis, part)),
              { press: button },
              ...start,
              ...way,
              { release: button },
              ...lookForLeftovers(axis, part, waits),
              ...(where === 'in place' ? stillWorks(axis) : []),
            ],
          );
        }
      }
    }
  }
}

function* offBars(): Generator<ScenarioData> {
  const presses = {
    'on the content': CONTENT,
    'on the corner': CORNER,
    'to the right': OUTSIDE.right,
    below: OUTSIDE.below,
  };
  for (const button of BUTTONS) {
    for (const [place, spot] of Object.entries(presses)) {
      const axis = spot === CORNER ? 'both' : spot === OUTSIDE.below ? 'horizontal' : 'vertical';
      const bar = axis === 'both' ? 'vertical' : axis;
      const releases: Record<string, Step[]> = {
        'in place': [],
        'on the content': [moveTo({ part: 'v.viewport', at: [0.3, 0.6] })],
        'on the thumb': [moveTo(onBar(bar, 'thumb')), moveAlong(bar, 20)],
        outside: [moveTo(OUTSIDE.left)],
      };
      for (const [where, way] of Object.entries(releases)) {
        yield scenario(
          'release-ends-drag',
          `${button} press ${place}, released ${where}`,
          [axis, 'pointer'],
          [
            ...inTheMiddle(axis),
            moveTo(spot),
            { press: button },
            ...way,
            { release: button },
            moveTo(CONTENT),
            ...lookForLeftovers(bar, 'thumb', false),
            ...stillWorks(bar),
          ],
        );
      }
    }
  }
  for (const axis of AXES) {
    const aside = (at: number, by: number): Step[] => [
      { click: 'v.viewport', at: along(axis, at, 1), offset: along(axis, 0, by) },
      scrollTo(axis, MIDDLE),
    ];
    yield scenario(
      'stray-press',
      `clicks in line with the ${axis} bar, on either side of it`,
      [axis, 'pointer'],
      [
        ...inTheMiddle(axis),
        ...[0.03, 0.3, 0.8, 0.97].flatMap((at) => [...aside(at, -40), ...aside(at, 100)]),
        ...[-1, 1].flatMap((side): Step[] =>
          [0.2, 0.8].map((at) => ({
            click: `v.${axis}.track`,
            at: along(axis, at, 0.5),
            offset: along(axis, 0, 30 * side),
          })),
        ),
        { click: `v.${axis}.track`, at: along(axis, 1, 0.5), offset: along(axis, 110, 0) },
      ],
    );
  }
}

/** The left button and another, in each order of pressing and of releasing. */
function* chords(): Generator<ScenarioData> {
  for (const axis of AXES) {
    for (const part of ['thumb', 'track after', 'arrow after'] as const) {
      for (const other of part === 'thumb'
        ? (['right', 'middle'] as const)
        : (['right'] as const)) {
        for (const [first, second] of [
          ['left', other],
          [other, 'left'],
        ] as const) {
          for (const [early, late] of [
            [first, second],
            [second, first],
          ] as const) {
            const stroke = part === 'thumb' ? [moveAlong(axis, 20)] : [];
            yield scenario(
              'release-ends-drag',
              `${first} then ${second} on the ${axis} ${part}, ${early} released first`,
              [axis, 'pointer'],
              [
                ...inTheMiddle(axis),
                moveTo(onBar(axis, part)),
                { press: first },
                ...stroke,
                { press: second },
                ...stroke,
                { release: early },
                ...stroke,
                { release: late },
                ...lookForLeftovers(axis, part, true),
                ...stillWorks(axis),
              ],
            );
          }
        }
      }
    }
  }
}

interface Interruption {
  readonly needs?: ViewCapability;
  readonly during: readonly Step[];
  /** Brings the bar back, after the release. */
  readonly after?: readonly Step[];
}

function interruptions(axis: AxisName): Record<string, Interruption> {
  const content = (length: number): Step => call('setContentSize', ...along(axis, length, SHORT));
  const again = [content(LONG), scrollTo(axis, MIDDLE)];
  return {
    'the content shrinks': { during: [content(700)], after: again },
    'the content comes to fit': { during: [content(SHORT)], after: again },
    'the bar is turned off': {
      needs: 'bar-policy',
      during: [call('setBarPolicy', 'never', 'never')],
      after: [call('setBarPolicy', 'asNeeded', 'asNeeded'), scrollTo(axis, MIDDLE)],
    },
    'the view is hidden': {
      needs: 'hiding',
      during: [call('setVisible', false)],
      after: [call('setVisible', true), scrollTo(axis, MIDDLE)],
    },
    'the content grows': { during: [content(3000)] },
    'the bar goes and comes back': { during: [content(SHORT), content(LONG)] },
    'the view shrinks': { during: [call('setSize', 190, 160)] },
    'the view grows': { during: [call('setSize', 270, 220)] },
    'the content is replaced': {
      needs: 'replace-content',
      during: [call('replaceContent', ...along(axis, 1500, SHORT))],
    },
    'the view is moved': { needs: 'moving', during: [call('translate', 10, 10)] },
    'a program scrolls': { during: [scrollTo(axis, 300)] },
    // A bar may let the pointer through for a moment after a turn.
    'the wheel turns': { needs: 'wheel', during: [{ wheel: 1 }], after: [WAIT] },
    'a key is pressed': { needs: 'keys', during: [{ key: 'PageDown' }] },
  };
}

/** Whatever happens under a held button, the gesture ends with it, and the next one works. */
function* interrupted(): Generator<ScenarioData> {
  for (const axis of AXES) {
    for (const part of ['thumb', 'track after', 'arrow after'] as const) {
      for (const [what, { needs, during, after }] of Object.entries(interruptions(axis))) {
        const goOn: Step = part === 'thumb' ? moveAlong(axis, 10) : { tick: 2 };
        yield scenario(
          'release-ends-drag',
          `${what} while the ${axis} ${part} is held`,
          [axis, 'pointer', needs ?? false],
          [
            ...inTheMiddle(axis),
            moveTo(onBar(axis, part)),
            { press: 'left' },
            part === 'thumb' ? moveAlong(axis, 30) : goOn,
            ...during,
            goOn,
            ...(part === 'thumb' ? [moveAlong(axis, 40)] : []),
            { release: 'left' },
            ...(after ?? []),
            ...lookForLeftovers(axis, part, true),
            scrollTo(axis, 300),
            { drag: `v.${axis}.thumb`, by: along(axis, 30, 0) },
          ],
        );
      }
    }
  }
}

function* secondButton(): Generator<ScenarioData> {
  for (const axis of AXES) {
    yield scenario(
      'drag-goes-on',
      `the right button clicks in a ${axis} drag`,
      [axis, 'pointer'],
      [
        newView(along(axis, 610, SHORT)),
        scrollTo(axis, 100),
        moveTo(onBar(axis, 'thumb')),
        { press: 'left' },
        moveAlong(axis, 20),
        { press: 'right' },
        moveAlong(axis, 10),
        { release: 'right' },
        moveAlong(axis, 10),
        { release: 'left' },
      ],
    );
  }
}

export function buttonScenarios(): ScenarioData[] {
  return [...onBars(), ...offBars(), ...chords(), ...secondButton(), ...interrupted()];
}
