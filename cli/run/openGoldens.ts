import { GoldenStore } from '../../harness/play/GoldenStore.js';
import { shellWord } from '../../harness/base/escape.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { isReference } from '../../specs/openSubject.js';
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

function given(flag: string, value: unknown): string[] {
  return typeof value === 'string' ? [flag, value] : [];
}

/** For a command that we print, to name the same subject. */
export function subjectFlags({ subject, adapter }: GoldenSettings): string[] {
  return [...given('--subject', subject), ...given('--adapter', adapter)];
}

export function openGoldens(settings: GoldenSettings): GoldenStore {
  return new GoldenStore(
    {
      folderFor: (scenario) => goldenFolder(settings, scenario),
      isReference: isReference(settings),
      outputFolder: settings.out ?? DEFAULT_OUTPUT,
      update: settings.update === true,
      // A library's first verdict should not blame it for pictures that nobody has taken.
      isOptional: (scenario) => !isReference(settings) && isBundled(scenario),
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
          ...subjectFlags(settings),
          ...given('--golden-dir', settings.goldenDir),
          '--update',
        ]
          .map(shellWord)
          .join(' '),
    },
    rules.catalogue,
  );
}
