import { scenarioFromData } from '../../harness/scenario/checkScenario.js';
import type { Scenario, ScenarioData } from '../../harness/scenario/Scenario.js';
import { MEANS_OF_METHOD } from '../../harness/subjects/web/AreaSubject.js';
import type { AreaSubject } from '../../harness/subjects/web/AreaSubject.js';
import { foundListScenarios } from '../../specs/list/foundScenarios.js';
import { rules } from '../../specs/suite.js';
import { foundScenarios } from '../../specs/view/found/foundScenarios.js';

/** With `isSparing`, only those that the area has the means for. */
export async function scenariosFor(area: AreaSubject, isSparing: boolean): Promise<Scenario[]> {
  const { kinds, capabilities } = await area.connect();
  const { lacks, thumbs, nativeBars, parts } = area.survey;
  const suits = ({ needs = [], covers = [], steps }: ScenarioData): boolean => {
    const means = steps.flatMap(
      (step) => ('call' in step && MEANS_OF_METHOD[step.call.replace('v.', '')]) || [],
    );
    return (
      needs.every((each) => capabilities.includes(each)) &&
      means.every((each) => !lacks.has(each)) &&
      !(needs.includes('moving') && lacks.has('pointer')) &&
      !(covers.includes('view.thumb-position') && thumbs.size + nativeBars.size === 0) &&
      !(covers.includes('view.no-blank') && !parts.isGrid)
    );
  };
  // A list's come first, while it has rows that it has never measured.
  return [
    ...(kinds.includes('list') ? foundListScenarios(capabilities) : []),
    ...foundScenarios(capabilities),
  ]
    .filter((data) => !isSparing || suits(data))
    .map((data) => scenarioFromData(data, rules.catalogue, area.tab.address));
}
