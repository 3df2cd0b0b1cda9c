import { GoldenStore } from '../../harness/goldens/GoldenStore.js';
import { shellWord } from '../../harness/reporters/escape.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { isReference } from '../../harness/subjects/openSubject.js';
import { BUNDLED_GOLDENS, isBundled, rules } from '../../specs/suite.js';
import { DEFAULT_OUTPUT } from '../options.js';
import type { RunSettings } from './runOptions.js';

type GoldenSettings = Pick<
  RunSettings,
  'subject' | 'adapter' | 'goldenDir' | 'out' | 'update' | 'frame'
>;

/** Only the reference's pictures of the bundled suite live in the package; all others in the user's folder. */
export function goldenFolder(settings: GoldenSettings, scenario: Scenario): string {
  return (
    settings.goldenDir ??
    (isReference(settings) && isBundled(scenario) ? BUNDLED_GOLDENS : 'golden')
  );
}

export function openGoldens(settings: GoldenSettings): GoldenStore {
  const given = (flag: string, value: unknown): string[] =>
    typeof value === 'string' ? [flag, value] : [];
  return new GoldenStore(
    {
      folderFor: (scenario) => goldenFolder(settings, scenario),
      isReference: isReference(settings),
      outputFolder: settings.out ?? DEFAULT_OUTPUT,
      update: settings.update === true,
      onlyFrame: settings.frame,
      acceptCommand: ({ source, id, frames }, frame) =>
        [
          'npx',
          'scrollproof',
          'run',
          source.file,
          '--id',
          id,
          ...given('--frame', frames.size > 1 ? frame : undefined),
          ...given('--subject', settings.subject),
          ...given('--adapter', settings.adapter),
          ...given('--golden-dir', settings.goldenDir),
          '--update',
        ]
          .map(shellWord)
          .join(' '),
    },
    rules.catalogue,
  );
}
