import type { Value } from '../base/values/Value.js';
import type { Pair, Step } from './Step.js';

/** What the suite, the probes and the fuzzer take a cell to be. */
export const PIXELS_PER_CELL = 10;

/** The step with its lengths in whole cells. A length that is not 0 stays at least one cell. */
export function inCells(step: Step, pixelsPerCell: number): Step {
  const cells = (pixels: number): number =>
    Math.sign(pixels) * Math.max(1, Math.round(Math.abs(pixels) / pixelsPerCell));
  const scale = (value: Value): Value => (typeof value === 'number' ? cells(value) : value);
  const lengths = ['args', 'moveBy', 'pan', 'by', 'offset'].flatMap((key) => {
    const list = (step as Record<string, Pair | readonly Value[] | undefined>)[key];
    return list ? [[key, list.map(scale)] as const] : [];
  });
  return { ...step, ...Object.fromEntries(lengths) };
}
