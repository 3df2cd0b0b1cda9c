import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import {
  along,
  AXES,
  BAR_PARTS,
  inTheMiddle,
  moveTo,
  onBar,
  scenario,
  scrollTo,
  SHORT,
} from './pieces.js';

function* holds(): Generator<ScenarioData> {
  for (const axis of AXES) {
    for (const part of BAR_PARTS) {
      const law = part === 'thumb' ? 'idle' : 'hold-repeats';
      const start = part === 'track before' ? 5000 : part === 'track after' ? 500 : 2900;
      yield scenario(
        law,
        `the ${axis} ${part} is held still`,
        [axis, 'pointer', part !== 'thumb' && 'hold'],
        [
          { new: 'view', as: 'v', args: [240, 200, ...along(axis, 6000, SHORT)] },
          scrollTo(axis, start),
          moveTo(onBar(axis, part)),
          { press: 'left' },
          { tick: part === 'thumb' ? 12 : 45 },
          { release: 'left' },
          { tick: 3 },
        ],
      );
    }
    for (const [part, offset] of [
      ['arrow before', 30],
      ['arrow after', { read: `v.${axis}.maxOffset`, plus: -3 }],
    ] as const) {
      yield scenario(
        'arrows',
        `the ${axis} ${part} is held into the end`,
        [axis, 'pointer', 'hold'],
        [
          ...inTheMiddle(axis),
          scrollTo(axis, offset),
          moveTo(onBar(axis, part)),
          { press: 'left' },
          { tick: 15 },
          { release: 'left' },
        ],
      );
    }
    for (const [part, at] of [
      ['track before', 0.5],
      ['track after', 0.5],
    ] as const) {
      yield scenario(
        'track-hold-stops',
        `the ${axis} ${part} is held until the thumb has come`,
        [axis, 'pointer', 'hold'],
        [
          ...inTheMiddle(axis),
          scrollTo(axis, part === 'track after' ? 100 : 1700),
          moveTo({ ...onBar(axis, part), at: [at, at] }),
          { press: 'left' },
          { tick: 22 },
          { release: 'left' },
        ],
      );
    }
  }
}

export function holdScenarios(): ScenarioData[] {
  return [...holds()];
}
