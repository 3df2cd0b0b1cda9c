import type { SubjectInfo } from '../../../harness/subjects/protocol/messages.js';
import { inUnits, SMALLEST_VIEW, type Traits } from './Traits.js';

export function handshakeOf(traits: Traits): SubjectInfo {
  const hasBars = traits.bars !== 'none';
  const hasSteps = traits.arrows !== 'none' || traits.trackPress === 'pages';
  const offered = {
    pointer: true,
    hold: hasBars && hasSteps && traits.repeat !== null,
    wheel: true,
    'wheel-fractions': traits.wheelFractions,
    keys: traits.keys !== 'none',
    vertical: traits.axes.includes('Y'),
    horizontal: traits.axes.includes('X'),
    clamping: true,
    proportional: hasBars && !traits.fixedThumb,
    overscroll: traits.overscroll,
    'auto-hide': hasBars && traits.barPolicy.Y === 'asNeeded',
    content: true,
    presses: true,
    hover: true,
    changes: true,
    progress: true,
    nesting: true,
    reflow: true,
    'fractional-sizes': !traits.wholeNumbers,
    'bar-policy': hasBars,
    'scroll-by': true,
    'scroll-to-end': true,
    'follow-end': traits.axes.includes('Y'),
    pinning: traits.axes.includes('Y'),
    reveal: true,
    'reveal-aligned': true,
    'reveal-nested': true,
    focus: true,
    'replace-content': true,
    moving: true,
    hiding: true,
    disabling: true,
  };
  const smallest = inUnits(traits, SMALLEST_VIEW);
  return {
    protocol: 1,
    name: 'specimen',
    version: '1.0.0',
    kinds: ['view'],
    capabilities: Object.entries(offered)
      .filter(([, isOffered]) => isOffered)
      .map(([name]) => name) as SubjectInfo['capabilities'],
    metrics: {
      unit: traits.unit,
      ...(hasBars && { minThumb: inUnits(traits, traits.minThumb) }),
      ...(traits.unit === 'cell' && { minCoordinate: 0 }),
      ...(traits.tinyView === 'refused' && { minWidth: smallest, minHeight: smallest }),
    },
  };
}
