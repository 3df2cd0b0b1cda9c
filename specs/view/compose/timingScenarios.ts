/** Calls that come close on each other, and a view that follows its end. */
import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import {
  along,
  AXES,
  call,
  CONTENT,
  LONG,
  MIDDLE,
  moveTo,
  newView,
  rushed,
  scenario,
  scrollTo,
  SHORT,
} from './pieces.js';
import type { AxisName } from './pieces.js';

function* rushedCalls(axis: AxisName): Generator<ScenarioData> {
  const setOut = [newView(along(axis, LONG, SHORT)), rushed('scrollTo', ...along(axis, MIDDLE, 0))];
  yield scenario(
    'scroll-to',
    `a ${axis} scroll overtakes one that is under way`,
    [axis],
    [...setOut, scrollTo(axis, 100)],
  );
  yield scenario(
    'scroll-to',
    `a ${axis} scroll by a distance overtakes one that is under way`,
    [axis, 'scroll-by', 'clamping'],
    [...setOut, call('scrollBy', ...along(axis, 5000, 0))],
  );
  yield scenario(
    'scroll-to-end',
    `to the ${axis} end, in the frame in which the content grows`,
    [axis, 'scroll-to-end'],
    [
      newView(along(axis, 900, SHORT)),
      rushed('setContentSize', ...along(axis, 1200, SHORT)),
      call('scrollToEnd', axis),
    ],
  );
}

function* following(): Generator<ScenarioData> {
  const growTo = (height: number): Step => call('setContentSize', SHORT, height);
  const start = [newView([SHORT, 900]), call('followEnd'), growTo(1000)];
  yield scenario(
    'follows-end',
    'the end is followed as the sizes change',
    ['vertical', 'follow-end'],
    [...start, call('setSize', 240, 150), growTo(700), growTo(1500)],
  );
  const inputs = {
    wheel: (way: number): Step[] => [moveTo(CONTENT), { wheel: 4 * way }],
    keys: (way: number): Step[] => [{ key: way > 0 ? 'PageDown' : 'PageUp' }],
  };
  for (const means of ['wheel', 'keys'] as const) {
    yield scenario(
      'follows-end',
      `the end is followed after a push toward it, by the ${means}`,
      ['vertical', 'follow-end', means],
      [...start, ...inputs[means](1), growTo(1200)],
    );
    yield scenario(
      'resize-keeps-place',
      `the end is no longer followed after a scroll away, by the ${means}`,
      ['vertical', 'follow-end', means],
      [...start, ...inputs[means](-1), growTo(1200)],
    );
  }
}

export function timingScenarios(): ScenarioData[] {
  return [...AXES.flatMap((axis) => [...rushedCalls(axis)]), ...following()];
}
