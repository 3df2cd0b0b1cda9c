import type { Study } from '../../harness/play/Watcher.js';
import { DEFAULT_SCREEN } from '../../harness/scenario/Scenario.js';
import type { Profile } from '../Profile.js';
import { layoutKind, treeConstructor } from './kinds.js';
import { LAWS } from './laws.js';
import { layoutState } from './layoutState.js';
import { LayoutWatcher } from './LayoutWatcher.js';

function study(): Study {
  const habits = { refusesUnfinished: false };
  return {
    async probe(link) {
      const isMade =
        (await link.isCarriedOut({ op: 'reset', screen: DEFAULT_SCREEN })) &&
        (await link.isCarriedOut({ op: 'new', kind: 'layout', as: 't', args: [200, 100] })) &&
        (await link.isCarriedOut({ op: 'call', target: 't', method: 'add', args: ['a', 'root'] }));
      habits.refusesUnfinished =
        isMade && !(await link.isCarriedOut({ op: 'get', target: 't', property: 'state' }));
    },
    start: (port) => new LayoutWatcher(port, habits),
  };
}

export const layoutProfile: Profile = {
  name: 'layout',
  kinds: [layoutKind],
  state: layoutState,
  study,
  laws: LAWS.map((name) => `layout.${name}`),
  subjects: new Map([
    [
      'reference-constraints',
      {
        info: {
          name: 'reference-constraints',
          kinds: ['layout'],
          capabilities: Object.keys(layoutKind.capabilities),
          metrics: { unit: 'pixel', tolerance: 1 },
          heldTo: 'required',
        },
        constructors: { layout: treeConstructor(false) },
      },
    ],
  ]),
  loadAdapterChecks: async () => (await import('./adapterChecks.js')).adapterChecks,
  composeScenarios: async () => (await import('./compose/composeScenarios.js')).composeScenarios(),
  pageScenarios: () => Promise.resolve([]),
  loadGenerator: async () => (await import('./layoutGenerator.js')).layoutGenerator,
  loadSpecimens: async () => (await import('./layoutSpecimens.js')).layoutSpecimens,
};
