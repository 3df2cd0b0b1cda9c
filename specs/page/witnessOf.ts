import { isMap } from '../../harness/base/values/Value.js';
import type { Value } from '../../harness/base/values/Value.js';
import type { Pair } from '../../harness/browser/geometry.js';
import type { Scenario, ScenarioData } from '../../harness/scenario/Scenario.js';
import type { CallStep, Step } from '../../harness/scenario/Step.js';
import { UNTIL_IT_STOPS } from '../../harness/subjects/web/gestures.js';

const WAYS = { vertical: ['up', 'down'], horizontal: ['left', 'right'] } as const;

const act = (method: string, ...args: Value[]): Step => ({ call: `page.${method}`, args });

/**
 * A *witness* shows a fault as a person would meet it. This makes one of a scenario that set offsets by
 * program: the same steps, on a fresh load, with an act in the place of each call.
 */
export function witnessOf(
  { header, steps }: Scenario,
  selector: string,
  window: Pair | null,
): ScenarioData {
  const axis = header.needs?.includes('horizontal') ? 'horizontal' : 'vertical';
  const [back, on] = WAYS[axis];
  let hasPlace = false;

  const scroll = (to: Value | undefined): Step[] => {
    const wasPlaced = hasPlace;
    hasPlace = true;
    if (!isMap(to))
      return [to ? act('wheelToPixel', selector, on, to) : act('wheelToEnd', selector, back)];
    const { times = 1, plus } = to as { times?: number; plus?: number };
    if (plus === undefined)
      return [
        times === 1
          ? act('wheelToEnd', selector, on)
          : act('wheelToPercent', selector, on, Math.round(100 * times)),
      ];
    // The page may not load at its start.
    return [
      ...(wasPlaced ? [] : [act('wheelToEnd', selector, back)]),
      act('wheelBy', selector, plus < 0 ? back : on, Math.abs(plus)),
    ];
  };
  const call = (step: CallStep): Step[] => {
    const [first = 0, second = 0] = step.args ?? [];
    if (step.call === 'v.scrollTo') return scroll(axis === 'vertical' ? second : first);
    if (step.call === 'v.translate') return [act('scrollAround', selector, first, second)];
    if (step.call !== 'v.scaleWindow' || !window) return [step];
    return [
      act(
        'resizeWindow',
        Math.round(window[0] * Number(first)),
        Math.round(window[1] * Number(second)),
      ),
    ];
  };
  const acts = [...steps].flatMap((step): Step[] => {
    if ('call' in step) return call(step);
    const isFar = 'wheel' in step && Math.abs(step.wheel) > UNTIL_IT_STOPS;
    return isFar ? [act('wheelToEnd', selector, step.wheel < 0 ? back : on)] : [step];
  });
  return {
    ...header,
    steps: [{ new: 'page', as: 'page', args: window ? [...window] : [] }, ...acts],
  };
}
