import type { Profile } from '../Profile.js';
import { FAMILY_VIEWS } from './familyViews.js';
import { viewKinds } from './kinds.js';
import { contentLaws } from './laws/contentLaws.js';
import { gestureLaws } from './laws/gestureLaws.js';
import { rangeLaws } from './laws/rangeLaws.js';
import { thumbLaws } from './laws/thumbLaws.js';
import { wheelLaws } from './laws/wheelLaws.js';
import { viewState } from './viewState.js';
import { ViewWatcher } from './ViewWatcher.js';

const LAWS = [...rangeLaws, ...thumbLaws, ...gestureLaws, ...wheelLaws, ...contentLaws];

export const viewProfile: Profile = {
  name: 'view',
  kinds: viewKinds,
  state: viewState,
  watcher: (port) => new ViewWatcher(port, LAWS),
  laws: LAWS.map(({ clause }) => clause),
  subjects: FAMILY_VIEWS,
  loadAdapterChecks: async () => (await import('./adapterChecks.js')).adapterChecks,
  loadGenerator: async () => (await import('./viewGenerator.js')).viewGenerator,
  loadFaults: async () => [
    ...(await import('./faults/barFaults.js')).barFaults,
    ...(await import('./faults/viewFaults.js')).viewFaults,
  ],
};
