import type { ListOptions } from '../../../core/list/List.js';
import type { Value } from '../../../harness/base/values/Value.js';
import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Pair, Step } from '../../../harness/scenario/Step.js';
import { call, scenario as viewScenario, SIZE } from '../../view/compose/pieces.js';
import type { ListCapability } from '../kinds.js';

export interface Mix {
  readonly heights: readonly number[];
  readonly estimate: number;
}

/** By what a scenario's name calls them. */
export const MIXES = {
  'even rows': { heights: [20], estimate: 20 },
  'rows higher than estimated': { heights: [20, 45, 30, 70, 24], estimate: 20 },
  'rows lower than estimated': { heights: [18, 24, 14, 30], estimate: 50 },
} as const satisfies Record<string, Mix>;

export const EVEN: Mix = MIXES['even rows'];
export const HIGHER: Mix = MIXES['rows higher than estimated'];
export const COUNT = 300;
/** A second. */
export const LINGER: Step = { tick: 20 };
export const OVER_ROWS: Step = { move: 'v.viewport', at: [0.25, 0.5] };

export function newList(
  { heights, estimate }: Mix,
  count = COUNT,
  options: Partial<ListOptions> = {},
  size: Pair = SIZE,
): Step {
  return { new: 'list', as: 'v', args: [...size, count, heights, { estimate, ...options }] };
}

export function toShare(share: number): Step {
  return call(
    'scrollTo',
    0,
    share === 0 ? 0 : { read: 'v.vertical.maxOffset', ...(share !== 1 && { times: share }) },
  );
}

export function scrollBy(plus: number): Step {
  return call('scrollTo', 0, { read: 'v.vertical.offset', plus });
}

/** Until rows are inserted or removed, a row's key is its index. */
export function fromFirstRow(plus: number): Value {
  return { read: 'first', ...(plus !== 0 && { plus }) };
}

/** A list that has leapt to its middle, with a row cut by the top; `first` is that row. */
export function inTheMiddle(mix: Mix, options: Partial<ListOptions> = {}): Step[] {
  return [
    newList(mix, COUNT, options),
    call('scrollTo', 0, 150 * mix.estimate),
    scrollBy(7),
    { remember: { first: 'v.firstRow' } },
  ];
}

export function times(count: number, ...steps: Step[]): Step[] {
  return Array.from({ length: count }, () => steps).flat();
}

export function scenario(
  law: string,
  name: string,
  needs: readonly (ListCapability | false)[],
  steps: readonly Step[],
): ScenarioData {
  const data = viewScenario(law, name, [], steps, true);
  const { needs: _none, ...rest } = data;
  const own = needs.filter((each) => each !== false);
  return {
    ...rest,
    id: data.id?.replace(/^view/, 'list'),
    covers: [`list.${law}`],
    ...(own.length > 0 && { needs: own }),
  };
}

export function withEachMix(
  law: string,
  name: string,
  needs: readonly ListCapability[],
  steps: (mix: Mix) => Step[],
): ScenarioData[] {
  return Object.entries(MIXES).map(([words, mix]) =>
    scenario(law, `${name}, with ${words}`, needs, steps(mix)),
  );
}
