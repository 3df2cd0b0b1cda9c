import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { isInside, withSlashes } from '../harness/base/files/displayPath.js';
import { packagePath } from '../harness/base/files/packageRoot.js';
import type { Rules } from '../harness/play/Rules.js';
import { Catalogue } from '../harness/scenario/Catalogue.js';
import { scenarioFromData } from '../harness/scenario/checkScenario.js';
import { loadScenarios } from '../harness/scenario/loadScenarios.js';
import type { Scenario } from '../harness/scenario/Scenario.js';
import { EDITION, releasedWording } from './editions/editions.js';
import { studyPage } from './page/PageWatcher.js';
import { KINDS, PROFILES } from './profiles.js';

function foldersNamed(name: string): string[] {
  return [
    packagePath('specs', name),
    ...PROFILES.map((each) => packagePath('specs', each.name, name)),
  ];
}

export const rules: Rules = {
  catalogue: new Catalogue(foldersNamed('clauses'), KINDS),
  studies: new Map([
    ...PROFILES.map(({ name, study }) => [name, study] as const),
    ['page', studyPage],
  ]),
  edition: EDITION,
  releasedWording,
};

/** What was found in one library is a scenario for all. */
const FINDINGS = readdirSync(packagePath('adapters'))
  .map((name) => packagePath('adapters', name, 'findings'))
  .filter((folder) => existsSync(folder));

export const WRITTEN_SCENARIOS = [...foldersNamed('scenarios'), ...FINDINGS];
export const BUNDLED_GOLDENS = packagePath('golden');

const TRACES = packagePath('specs', 'traces');
const BUNDLED_PATHS = [...WRITTEN_SCENARIOS, packagePath('specs', 'examples'), TRACES];

/** The scenarios at the paths, or the bundled suite where there are none. Where only one profile's `clauses` are wanted, the other profiles and the traces are not read. */
export function loadSuite(paths: readonly string[], clauses: readonly string[] = []): Scenario[] {
  const prefixes = new Set(clauses.map((clause) => clause.split('.')[0]));
  const others = PROFILES.filter(({ name }) => !prefixes.has(name));
  const isOneProfile = prefixes.size === 1 && others.length < PROFILES.length;
  const isUnwanted = (path: string): boolean =>
    path === TRACES || others.some(({ name }) => isInside(packagePath('specs', name), path));
  const bundled = BUNDLED_PATHS.filter((path) => !(isOneProfile && isUnwanted(path)));
  const wanted = paths.length > 0 ? paths.flatMap(withProfileFolders) : bundled;
  return loadScenarios(wanted, rules.catalogue).map(withTraceClause);
}

/** The bundled suite, and what `check` plays. */
export async function loadEveryScenario(): Promise<Scenario[]> {
  const forPages = await Promise.all(PROFILES.map((profile) => profile.pageScenarios()));
  return [
    ...loadSuite([]),
    ...forPages.flat().map((data) => scenarioFromData(data, rules.catalogue, 'check')),
  ];
}

/** Released commands and reports name a profile's scenarios as `specs/scenarios/<profile>`. */
export function withProfileFolders(path: string): string[] {
  const [, root, profile, file = ''] =
    /^(.*)\/specs\/scenarios(?:\/([^/]+)(?:\/(.+))?)?$/.exec(withSlashes(resolve(path))) ?? [];
  if (!root || !existsSync(root) || realpathSync(root) !== realpathSync(packagePath()))
    return [path];
  if (profile === undefined) return foldersNamed('scenarios');
  const isProfile = PROFILES.some(({ name }) => name === profile);
  return [isProfile ? packagePath('specs', profile, 'scenarios', file) : path];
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
