import type { Timeline, TimelineStep } from '../report/html/ReportData.js';
import { element } from './element.js';
import { picture } from './reportData.js';
import { VirtualList } from './VirtualList.js';

/** The steps, and beside them the frame, pointer and state after the chosen one. */
export function timelinePanel(
  { first, steps }: Timeline,
  failedSteps: readonly number[],
): HTMLElement {
  const moment = element('figure');
  const renderStep = (step: TimelineStep, index: number): Node[] => {
    const failed = failedSteps.includes(first + index);
    return [
      element(
        'span',
        { className: `mark ${failed ? 'failed' : 'faint'}` },
        `${first + index}${failed ? ' ✗' : ''}`,
      ),
      element('code', { className: failed ? 'failed' : '' }, step.text),
    ];
  };
  const list = new VirtualList<TimelineStep>('Steps', renderStep, (step, index) => {
    const state = new Map(steps.slice(0, index + 1).flatMap(({ changes = [] }) => changes));
    const changed = new Set(step?.changes?.map(([path]) => path));
    if (step?.pointer) state.set('pointer', `[${step.pointer.join(', ')}]`);
    const rows = [...state]
      .toSorted(([a], [b]) => Number(changed.has(b)) - Number(changed.has(a)))
      .map(([path, value]) =>
        element(
          'tr',
          { className: changed.has(path) ? 'changed' : '' },
          element('td', {}, path),
          element('td', {}, value),
        ),
      );
    moment.replaceChildren(
      element('figcaption', {}, `After step ${first + index}`),
      ...(step ? frameOf(step) : []),
      element('table', { className: 'code' }, ...rows),
    );
  });
  list.setItems(steps, (failedSteps[0] ?? first + steps.length) - first);
  return element(
    'section',
    {},
    element('h3', {}, 'Steps'),
    element('div', { className: 'timeline' }, list.node, moment),
  );
}

function frameOf({ frame, pointer }: TimelineStep): HTMLElement[] {
  if (frame === undefined) return [];
  const marker = pointer && element('span', { className: 'pointer' });
  if (marker) marker.style.cssText = `left: ${pointer[0]}px; top: ${pointer[1]}px`;
  return [
    element(
      'div',
      { className: 'picture' },
      picture(frame, 'The screen after this step', 1),
      marker,
    ),
  ];
}
