import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { isInside } from '../harness/base/files/displayPath.js';
import { packagePath } from '../harness/base/files/packageRoot.js';
import { Catalogue } from '../harness/scenario/Catalogue.js';
import type { Rules } from '../harness/play/Rules.js';
import { loadScenarios } from '../harness/scenario/loadScenarios.js';
import type { Scenario } from '../harness/scenario/Scenario.js';
import { contentLaws } from './view/laws/contentLaws.js';
import { gestureLaws } from './view/laws/gestureLaws.js';
import { rangeLaws } from './view/laws/rangeLaws.js';
import { thumbLaws } from './view/laws/thumbLaws.js';
import { wheelLaws } from './view/laws/wheelLaws.js';

export const rules: Rules = {
  catalogue: new Catalogue(packagePath('specs', 'clauses')),
  laws: [...rangeLaws, ...thumbLaws, ...gestureLaws, ...wheelLaws, ...contentLaws],
};

export const WRITTEN_SCENARIOS = packagePath('specs', 'scenarios');
export const BUNDLED_GOLDENS = packagePath('golden');

const TRACES = packagePath('specs', 'traces');
const BUNDLED_PATHS = [WRITTEN_SCENARIOS, packagePath('specs', 'examples'), TRACES];

/** The scenarios at the paths, or the bundled suite where there are none. */
export function loadSuite(paths: readonly string[]): Scenario[] {
  return loadScenarios(paths.length > 0 ? paths : BUNDLED_PATHS, rules.catalogue).map(
    withTraceClause,
  );
}

export function isBundled({ source }: Scenario): boolean {
  const file = realpathSync(source.file);
  return BUNDLED_PATHS.some((folder) => isInside(folder, file));
}

/** The traces are kept as they were generated, so their clause is added here. */
function withTraceClause(scenario: Scenario): Scenario {
  const { file } = scenario.source;
  if (!file.endsWith('.jsonl') || !isInside(TRACES, file)) return scenario;
  return {
    ...scenario,
    header: { ...scenario.header, covers: [`traces.${basename(file, '.jsonl')}`] },
  };
}
