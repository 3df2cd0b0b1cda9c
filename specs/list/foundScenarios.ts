import type { ScenarioData } from '../../harness/scenario/Scenario.js';
import type { Step } from '../../harness/scenario/Step.js';
import { call } from '../view/compose/pieces.js';
import { ON_PAGE } from '../view/found/onPage.js';
import { scenario, scrollBy, times, toShare } from './compose/pieces.js';

const AS_FOUND: readonly Step[] = [{ new: 'list', as: 'v' }, { move: 'v.clear' }];

export const OVER_UNSEEN_ROWS = 'list.page-up-by-small-steps-over-rows-that-were-never-seen';

function each(
  law: string,
  name: string,
  steps: readonly Step[],
  ...needs: ('wheel' | 'virtual')[]
): ScenarioData {
  return scenario(law, name, [ON_PAGE, ...needs], [...AS_FOUND, ...steps]);
}

/** What `check` plays on the list of a page. One that mounts all its rows has less that can go wrong. */
export function foundListScenarios(capabilities: readonly string[]): ScenarioData[] {
  const stride = (way: number): Step[] => [17, 40, 71, 117].map((by) => scrollBy(way * by));
  const always = [
    each(
      'rest',
      'the rows are left alone in the middle',
      [toShare(0.43), { wheel: -1 }, { tick: 24 }],
      'wheel',
    ),
    each('anchoring', 'up to the start by small steps', [
      call('scrollTo', 0, 150),
      ...times(3, scrollBy(-50)),
      { tick: 16 },
      scrollBy(20),
    ]),
  ];
  const pinned = [
    each('headers-stick', 'down through the sections', [...times(12, scrollBy(90)), toShare(0.5)]),
  ];
  const virtual = [
    each(
      'rows-cover',
      'down from the start by small steps',
      [...stride(1), ...stride(1), ...stride(-1)],
      'virtual',
    ),
    each(
      'rows-cover',
      'leaps through the rows',
      [0.5, 0.21, 0.83].flatMap((share) => [
        toShare(share),
        ...stride(1).slice(1, 3),
        scrollBy(-150),
      ]),
      'virtual',
    ),
    each(
      'anchoring',
      'up by small steps over rows that were never seen',
      [toShare(0.67), ...times(14, scrollBy(-17))],
      'virtual',
    ),
    each(
      'no-step-back',
      'up and down by the wheel',
      [toShare(0.31), ...times(4, { wheel: -1 }), ...times(3, { wheel: 1 })],
      'virtual',
      'wheel',
    ),
    each(
      'ends',
      'to the end and back to the start',
      [...times(5, toShare(1)), { tick: 6 }, scrollBy(-60), toShare(0)],
      'virtual',
    ),
    each(
      'bounded',
      'many leaps leave no rows behind',
      Array.from({ length: 14 }, (_, at) => toShare((((at + 1) * 5) % 15) / 15)),
      'virtual',
    ),
  ];
  return [
    ...always,
    ...(capabilities.includes('pinned') ? pinned : []),
    ...(capabilities.includes('virtual') ? virtual : []),
  ].map((data) => ({
    ...data,
    id: data.id?.replace(/^list\./, 'list.page-'),
  }));
}
