import { MIN_THUMB } from '../../core/bar/layoutBar.js';
import { ScrollbarView } from '../../core/view/ScrollbarView.js';
import { ScrollPaneView } from '../../core/view/ScrollPaneView.js';
import { ScrollWindowView } from '../../core/view/ScrollWindowView.js';
import { TerminalView } from '../../core/view/TerminalView.js';
import type { View } from '../../core/view/View.js';
import type { Stage } from '../../harness/scenario/kinds/Kind.js';
import { viewConstructor } from './kinds.js';
import type { Capability } from '../../harness/scenario/capabilities.js';
import type { Metrics } from '../../harness/subjects/protocol/messages.js';
import type { Variant } from '../../harness/subjects/reference/createReference.js';

function family(
  name: string,
  create: (stage: Stage) => View,
  more: Capability[],
  metrics: Metrics,
): [string, Variant] {
  const capabilities: Capability[] = [
    'horizontal',
    'vertical',
    'clamping',
    'proportional',
    ...more,
  ];
  const info = { name, kinds: ['view'], capabilities, metrics, heldTo: 'required' as const };
  return [name, { info, constructors: { view: viewConstructor(create) } }];
}

const awtMetrics: Metrics = { unit: 'pixel', tolerance: 0, minThumb: MIN_THUMB };

/** Each reference family behind the neutral profile, by subject name. */
export const FAMILY_VIEWS: ReadonlyMap<string, Variant> = new Map([
  family(
    'reference-scrollbar',
    ({ screen }) => new ScrollbarView(screen),
    ['pointer', 'hold', 'keys'],
    awtMetrics,
  ),
  family(
    'reference-scrollpane',
    ({ screen }) => new ScrollPaneView(screen),
    ['pointer', 'hold', 'wheel', 'wheel-fractions', 'auto-hide', 'content'],
    awtMetrics,
  ),
  family(
    'reference-modulargui',
    ({ root }) => new ScrollWindowView(root),
    ['pointer', 'wheel', 'wheel-fractions'],
    {
      unit: 'pixel',
      tolerance: 1,
      minThumb: 0,
    },
  ),
  family('reference-lanterna', () => new TerminalView(), [], {
    unit: 'cell',
    tolerance: 0,
    minThumb: 1,
  }),
]);
