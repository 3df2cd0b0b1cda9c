import { extensionOf, readDocuments } from '../base/documents/readDocuments.js';
import { describePlace, InputError } from '../base/errors/InputError.js';
import { displayPath } from '../base/files/displayPath.js';
import { readRecording } from './sprec/readRecording.js';
import type { Catalogue } from './Catalogue.js';
import { isMap } from '../base/values/Value.js';
import { checkScenario } from './checkScenario.js';
import { findScenarioFiles } from './findScenarioFiles.js';
import type { FoundFile } from './findScenarioFiles.js';
import type { Scenario } from './Scenario.js';

/** The version keys of our other formats, which may share a folder with scenarios. */
const OTHER_FORMATS = ['Clauses', 'Config', 'ExpectedFailures', 'Report', 'Comparison', 'Diff'].map(
  (name) => `scrollproof${name}`,
);

/** Reads and checks everything before anything is played. */
export function loadScenarios(paths: readonly string[], catalogue: Catalogue): Scenario[] {
  const scenarios = findScenarioFiles(paths).flatMap((found) => loadFile(found, catalogue));
  if (scenarios.length === 0)
    throw new InputError('no scenarios here.', { file: paths.join(', ') });
  refuseClashes(scenarios);
  return scenarios;
}

function loadFile({ file: path, named }: FoundFile, catalogue: Catalogue): Scenario[] {
  const file = displayPath(path);
  if (extensionOf(file) === '.sprec') return [readRecording(file, catalogue)];
  const documents = readDocuments(file);
  const { value } = documents[0];
  if (!named && isMap(value) && OTHER_FORMATS.some((key) => key in value)) return [];
  return documents.map((document) => checkScenario(document, catalogue));
}

/** Names may repeat so long as nothing is filed under them. Case is ignored, as some file systems do. */
function refuseClashes(scenarios: readonly Scenario[]): void {
  const owners = new Map<string, Scenario>();
  const claim = (key: string, scenario: Scenario, reason: (other: string) => string): void => {
    const folded = key.normalize().toLowerCase();
    const owner = owners.get(folded);
    if (owner)
      throw new InputError(
        reason(describePlace(owner.source.locate([]))),
        scenario.source.locate([]),
      );
    owners.set(folded, scenario);
  };
  for (const scenario of scenarios) {
    const { id } = scenario;
    if (scenario.header.id)
      claim(id, scenario, (other) => `the id "${id}" is also used at ${other}.`);
    for (const frame of scenario.frames.keys()) {
      claim(
        `${id}/${frame}`,
        scenario,
        (other) =>
          `this scenario would share the golden of frame "${frame}" with the one at ${other}. Give one of them another name, or an "id".`,
      );
    }
  }
}
