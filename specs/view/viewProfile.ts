import type { Study } from '../../harness/play/Watcher.js';
import type { Profile } from '../Profile.js';
import { FAMILY_VIEWS } from './familyViews.js';
import { isOnPage } from './found/onPage.js';
import { plainHabits } from './habits/Habits.js';
import { learnHabits } from './habits/learnHabits.js';
import { viewKinds } from './kinds.js';
import { LAWS, LAWS_IN_RIG, LAWS_ON_PAGE } from './laws/laws.js';
import { viewState } from './viewState.js';
import { ViewWatcher } from './watch/ViewWatcher.js';

function study(): Study {
  const habits = plainHabits();
  return {
    probe: (link) => learnHabits(link, habits),
    start: (port) =>
      new ViewWatcher(port, habits, isOnPage(port.link) ? LAWS_ON_PAGE : LAWS_IN_RIG),
  };
}

export const viewProfile: Profile = {
  name: 'view',
  kinds: viewKinds,
  state: viewState,
  study,
  laws: [...new Set(LAWS.map(({ clause }) => clause))],
  subjects: FAMILY_VIEWS,
  loadAdapterChecks: async () => (await import('./adapterChecks.js')).adapterChecks,
  composeScenarios: async () => (await import('./compose/composeScenarios.js')).composeScenarios(),
  pageScenarios: async () =>
    (await import('./found/foundScenarios.js')).foundScenarios(['horizontal']),
  loadGenerator: async () => (await import('./viewGenerator.js')).viewGenerator,
  loadSpecimens: async () => (await import('./viewSpecimens.js')).viewSpecimens,
};
