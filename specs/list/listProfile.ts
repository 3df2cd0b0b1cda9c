import type { Study } from '../../harness/play/Watcher.js';
import type { Profile } from '../Profile.js';
import { learnListHabits } from './habits/learnListHabits.js';
import { plainListHabits } from './habits/ListHabits.js';
import { listKind } from './kinds.js';
import { LIST_LAWS } from './laws/laws.js';
import { listState } from './listState.js';
import { ListWatcher } from './watch/ListWatcher.js';

function study(): Study {
  const habits = plainListHabits();
  return {
    probe: (link) => learnListHabits(link, habits),
    start: (port) => new ListWatcher(port, habits),
  };
}

export const listProfile: Profile = {
  name: 'list',
  kinds: [listKind],
  state: listState,
  study,
  laws: [...new Set(LIST_LAWS.map(({ clause }) => clause))].filter(
    (id) => !id.includes('.policy-'),
  ),
  subjects: new Map(),
  loadAdapterChecks: async () => (await import('./adapterChecks.js')).adapterChecks,
  composeScenarios: async () => (await import('./compose/composeScenarios.js')).composeScenarios(),
  pageScenarios: async () =>
    (await import('./foundScenarios.js')).foundListScenarios(['virtual', 'pinned']),
  loadGenerator: async () => (await import('./listGenerator.js')).listGenerator,
  loadSpecimens: async () => (await import('./listSpecimens.js')).listSpecimens,
};
