import type { Value } from '../../../harness/base/values/Value.js';
import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import { composeScenarios } from '../../view/compose/composeScenarios.js';
import { call } from '../../view/compose/pieces.js';
import { EVEN_ROW } from '../habits/asView.js';
import { EVEN, HIGHER, newList } from './pieces.js';
import type { Mix } from './pieces.js';

const SHARED =
  /^(vertical|horizontal|clamping|proportional|auto-hide|pointer|hold|wheel|wheel-fractions|keys|touch|scroll-to-end|hiding)$/;
/** Of a view's scenarios for one law, so many are enough here: a list's bar is seldom its own work. */
const MOST_OF_A_LAW = 5;
const LONGEST = 2_000_000;

/** The steps with a list in the view's place; `undefined` where a list cannot be asked the same. */
function onAList(steps: readonly Step[], mix: Mix): Step[] | undefined {
  const rowsFor = (length: Value | undefined): number =>
    typeof length === 'number' && length <= LONGEST ? Math.ceil(length / EVEN_ROW) : NaN;
  let [width, count] = [0, 0];
  const turned = steps.map((step): Step | undefined => {
    if ('new' in step) {
      const [wide = 0, high = 0, contentWidth = 0] = step.args?.map(Number) ?? [];
      [width, count] = [contentWidth, rowsFor(step.args?.[3])];
      return step.as === 'v' &&
        Number.isInteger(count + wide + high + width) &&
        width <= LONGEST / 2
        ? newList(mix, count, width > wide ? { contentWidth } : {}, [wide, high])
        : undefined;
    }
    if (!('call' in step) || step.call !== 'v.setContentSize')
      return 'expect' in step ? undefined : step;
    const had = count;
    count = rowsFor(step.args?.[1]);
    if (step.args?.[0] !== width || Number.isNaN(count)) return undefined;
    return count >= had
      ? call('insertRows', had, count - had, mix.heights)
      : call('removeRows', count, had - count);
  });
  return turned.every((step) => step !== undefined) ? turned : undefined;
}

/** A view's scenarios, played on a list: a few for each law, and the first of them with uneven rows too. */
export function viewScenarios(): ScenarioData[] {
  const byLaw = new Map<string, ScenarioData[]>();
  for (const data of [...composeScenarios().values()].flat()) {
    const { covers: [law = ''] = [], needs = [], steps } = data;
    const isSideways = needs.includes('horizontal') && !needs.includes('vertical');
    if (isSideways || !needs.every((each) => SHARED.test(each)) || !onAList(steps, EVEN)) continue;
    byLaw.set(law, [...(byLaw.get(law) ?? []), data]);
  }
  return [...byLaw.values()].flatMap((all) => {
    const stride = Math.ceil(all.length / MOST_OF_A_LAW);
    const taken = all.filter((_, at) => at % stride === 0);
    return [
      ...taken.map((data) => [data, EVEN, 'a list'] as const),
      ...all.slice(0, 1).map((data) => [data, HIGHER, 'an uneven list'] as const),
    ].map(([{ pixelsPerCell: _pixels, ...data }, mix, words]): ScenarioData => ({
      ...data,
      id: data.id?.replace(/^view/, `list.${mix === EVEN ? 'even' : 'uneven'}`).slice(0, 100),
      name: `${data.name}, in ${words}`,
      covers: ['list.is-a-view'],
      steps: onAList(data.steps, mix) ?? [],
    }));
  });
}
