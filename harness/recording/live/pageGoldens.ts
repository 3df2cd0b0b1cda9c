import { InputError } from '../../base/errors/InputError.js';
import type { ScenarioGoldens } from '../../play/GoldenStore.js';

/** The frame cannot have a golden under this name, as when that is another recording's. */
export class GoldenRefused extends Error {}

/** What ends a run must not end a person's session, so a refusal becomes a step that is not recorded. */
export function pageGoldens(goldens: ScenarioGoldens): ScenarioGoldens {
  return {
    ...goldens,
    check(step, image) {
      try {
        return goldens.check(step, image);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        // The store's advice on a clash is for one who can edit the scenario.
        throw new GoldenRefused(
          error.message.replace(/Give one of them .*/, 'Choose another name for the frame.'),
        );
      }
    },
  };
}
