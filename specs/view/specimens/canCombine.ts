import type { Design, Traits } from './Traits.js';

const OF_BARS: readonly (keyof Traits)[] = [
  'barPolicy',
  'stableGutter',
  'barOnTop',
  'barThickness',
  'barSpacing',
  'arrows',
  'minThumb',
  'thumbInset',
  'subpixelThumb',
  'heldThumbKeepsLength',
  'trackPress',
  'middleJumps',
  'snapBackDistance',
  'dragThreshold',
  'holdCentres',
  'wheelFollowsBar',
  'neverStopsScrolling',
];

/** The traits that a design leaves no room for. */
function ruledOutBy(traits: Partial<Traits>): (keyof Traits)[] {
  const ruledOut = Object.keys(traits) as (keyof Traits)[];
  if (traits.bars === 'none') ruledOut.push(...OF_BARS);
  if (traits.bars === 'overlay') ruledOut.push('stableGutter', 'barSpacing');
  if (traits.wholeNumbers) ruledOut.push('subpixelThumb');
  if (traits.unit === 'cell') ruledOut.push('thumbInset', 'barThickness');
  if (traits.fixedThumb) ruledOut.push('idleThumbFills');
  if (traits.trackPress || traits.repeat === null) ruledOut.push('holdCentres');
  if (traits.axes?.includes('X') === false) {
    ruledOut.push('barOnTop', 'wheelTurnsToOnlyAxis', 'wheelFollowsBar');
  }
  if (traits.axes?.includes('Y') === false) {
    ruledOut.push('followsEnd', 'followsOnCall', 'wholeLines', 'overscroll', 'stableGutter');
  }
  return ruledOut;
}

export function canCombine(a: Design, b: Design): boolean {
  return (
    !ruledOutBy(a.traits).some((trait) => trait in b.traits) &&
    !ruledOutBy(b.traits).some((trait) => trait in a.traits)
  );
}
