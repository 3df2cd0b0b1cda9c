import { GoldenStore } from '../../harness/play/GoldenStore.js';
import { playScenario } from '../../harness/play/playScenario.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { openSubject } from '../../specs/openSubject.js';
import { FAMILY_VIEWS } from '../../specs/view/familyViews.js';
import { BUNDLED_GOLDENS, loadSuite, rules } from '../../specs/suite.js';

export interface SuiteTest {
  readonly id: string;
  /** The status, and the clauses that failed. */
  play(): Promise<string>;
}

const goldens = new GoldenStore(
  {
    folderFor: () => BUNDLED_GOLDENS,
    isReference: true,
    outputFolder: 'scrollproof-output',
    update: false,
    acceptCommand: () => '',
  },
  rules.catalogue,
);

function asTest(scenario: Scenario, subject: string): SuiteTest {
  return {
    id: `${subject} ${scenario.id}`,
    async play() {
      const { status, failures } = await playScenario(scenario, await openSubject({ subject }), {
        rules,
        goldens,
      });
      return [status, ...failures.flatMap(({ clauses }) => clauses)].join(' ');
    },
  };
}

/** The bundled suite on the reference, and its view scenarios on each reference family. */
export function suiteAsTests(): SuiteTest[] {
  const suite = loadSuite([]);
  const onViews = suite.filter(({ kinds, frames }) => kinds.includes('view') && frames.size === 0);
  return [
    ...suite.map((scenario) => asTest(scenario, 'reference')),
    ...[...FAMILY_VIEWS.keys()].flatMap((subject) =>
      onViews.map((scenario) => asTest(scenario, subject)),
    ),
  ];
}
