import { MEANS } from '../../browser/Agent.js';
import type { AreaSubject } from './AreaSubject.js';
import { BROWSERS_OWN } from './surveyArea.js';

/** What was found, and what is not tried and why. */
export function describeArea({ candidate, survey }: AreaSubject): {
  summary: string;
  omissions: string[];
} {
  const { axes, nativeBars, thumbs, lacks, byTransform, controls, list, followers, endless } =
    survey;
  const { viewport, contentSize } = controls.reading.state;
  const bars = axes.map((axis) => {
    const bar = thumbs.has(axis)
      ? `thumb ${thumbs.get(axis)}`
      : nativeBars.has(axis) || axis in controls.reading.gutters || controls.chosen.hasBarApart
        ? "the browser's bar"
        : 'no bar read';
    return `${axis}, ${bar}${endless.includes(axis) ? ', with an end too far for the wheel' : ''}`;
  });
  const size = (lengths: readonly number[]): string =>
    lengths.map((each) => Math.round(each)).join('×');
  return {
    summary: [
      `${candidate.selector}: ${size(viewport.slice(2))} of ${size(contentSize)}${survey.parts.scroller.telling.length > 0 ? ' or more, painted in place' : byTransform ? ', by transform or margin' : ''}`,
      ...(list
        ? [
            `${list.isVirtual ? 'a virtual' : 'a'} list${list.hasHeaders ? ' with headers that stick' : ''}`,
          ]
        : []),
      ...bars,
      ...(followers.length > 0 ? [`moves ${followers.join(' and ')} too`] : []),
      `tries ${MEANS.filter((means) => !lacks.has(means)).join(', ')}`,
    ].join('; '),
    omissions: [...lacks]
      .filter(([, reason]) => reason !== BROWSERS_OWN)
      .map(([means, reason]) => `no ${means}: ${reason}`),
  };
}
