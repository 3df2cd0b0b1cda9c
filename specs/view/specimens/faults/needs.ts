import type { Traits } from '../Traits.js';

export type Need = (traits: Traits) => boolean;

export const horizontal: Need = (traits) => traits.axes.includes('X');
export const vertical: Need = (traits) => traits.axes.includes('Y');
export const bothAxes: Need = (traits) => traits.axes.length === 2;
export const leftToRight: Need = (traits) => traits.direction === 'leftToRight';
export const fractions: Need = (traits) => !traits.wholeNumbers;
export const finePositions: Need = (traits) => !traits.wholeLines;
export const noOverscroll: Need = (traits) => !traits.overscroll;
export const keepsOffset: Need = (traits) => !traits.keepsFraction;
export const tinyViews: Need = (traits) => traits.tinyView !== 'refused';

export const hasBars: Need = (traits) => traits.bars !== 'none';
export const barsBeside: Need = (traits) => traits.bars === 'beside';
export const noGutter: Need = (traits) => !traits.stableGutter;
export const proportional: Need = (traits) => hasBars(traits) && !traits.fixedThumb;
export const arrows: Need = (traits) => hasBars(traits) && traits.arrows !== 'none';
export const paging: Need = (traits) => hasBars(traits) && traits.trackPress === 'pages';
export const steps: Need = (traits) => arrows(traits) || paging(traits);
export const repeats: Need = (traits) => steps(traits) && traits.repeat !== null;

export const hasKeys: Need = (traits) => traits.keys !== 'none';
export const anyPaging: Need = (traits) => paging(traits) || hasKeys(traits);
export const wheelFractions: Need = (traits) => traits.wheelFractions;
