import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Edit } from '../Description.js';
import { editScenarios } from './editScenarios.js';
import { oddScenarios } from './oddScenarios.js';
import { resize, scenario, set, to } from './pieces.js';
import { ruleScenarios } from './ruleScenarios.js';

/** `count` boxes, with rules across only: the file would else be twice as long. */
function many(
  count: number,
  parentOf: (at: number) => string,
  leanOf: (at: number) => string,
): Edit[] {
  const all = Array.from({ length: count }, (_, at) => at);
  return [
    ...all.map((at): Edit => ['add', `b${at}`, parentOf(at)]),
    ...all.flatMap((at) => [set(`b${at}`, 'width', 2), set(`b${at}`, 'left', to(leanOf(at), 1))]),
    // A large tree is read only at a resize.
    resize(450),
    set('b0', 'width', 5),
    resize(500),
  ];
}

const previous = (at: number): string => (at === 0 ? 'root' : `b${at - 1}`);

/** Each box leans twice on the one before, which doubles the work of an engine that remembers nothing. */
function ladder(count: number): Edit[] {
  return Array.from({ length: count }, (_, at): Edit[] => [
    ['add', `b${at}`, 'root'],
    ...(['left', 'right'] as const).map((edge) =>
      set(`b${at}`, edge, {
        between: [`${previous(at)}.left`, `${previous(at)}.right`],
        share: Number(edge === 'right'),
        offset: 1,
      }),
    ),
  ]).flat();
}

/** By the name of the file that `npm run generate` writes. */
export function composeScenarios(): Map<string, ScenarioData[]> {
  const inRoot = (): string => 'root';
  const backward = 2000;
  return new Map([
    ['rules', ruleScenarios()],
    ['edits', editScenarios()],
    ['cycles', oddScenarios()],
    [
      'large',
      [
        scenario(
          'finishes',
          'a chain has 600 boxes',
          many(600, inRoot, (at) => `${previous(at)}.right`),
        ),
        scenario(
          'finishes',
          'boxes lie 120 deep',
          many(120, previous, (at) => `${previous(at)}.right`),
          'Y',
        ),
        scenario(
          'finishes',
          'a fan has 300 boxes',
          many(300, inRoot, (at) => `${at === 0 ? 'root' : 'b0'}.right`),
          'Y',
        ),
        scenario('finishes', 'each of 45 boxes leans twice on the one before', [
          ...ladder(45),
          resize(450),
        ]),
      ],
    ],
    [
      'backward',
      [
        scenario(
          'finishes',
          `each of ${backward} boxes leans on the next`,
          many(backward, inRoot, (at) => `${at + 1 < backward ? `b${at + 1}` : 'root'}.right`),
        ),
      ],
    ],
  ]);
}
