import type { View } from '../widget/View.js';
import type { Need } from './needs.js';

export interface Fault {
  readonly name: string;
  /** What a design must be like for this to be a bug that shows in it. */
  readonly needs: readonly Need[];
  readonly infect: (view: View) => void;
}

type Method = (...args: never[]) => unknown;

/** `override` is called once for each view, so its closure can hold that view's stale state. */
type FaultMaker<Part> = <Name extends keyof Part>(
  name: string,
  needs: readonly Need[],
  method: Name,
  override: (sound: Part[Name], view: View) => Part[Name],
) => Fault;

function faultIn<Part>(partOf: (view: View) => Part): FaultMaker<Part> {
  return (name, needs, method, override) => ({
    name,
    needs,
    infect: (view) => {
      const part = partOf(view);
      part[method] = override((part[method] as Method).bind(part) as Part[typeof method], view);
    },
  });
}

export const inView = faultIn((view) => view);
export const inLayout = faultIn((view) => view.layout);
export const inScroller = faultIn((view) => view.scroller);
export const inBars = faultIn((view) => view.bars);
export const inContent = faultIn((view) => view.content);
export const inGestures = faultIn((view) => view.gestures);
export const inDrag = faultIn((view) => view.drag);
export const inHold = faultIn((view) => view.hold);
export const inWheel = faultIn((view) => view.wheel);
export const inKeys = faultIn((view) => view.keys);

/** No higher than a terminal has rows. */
export function isSmall(view: View): boolean {
  return view.layout.size.height <= 50;
}

export function isFractional({ layout: { size } }: View): boolean {
  return !Number.isInteger(size.width) || !Number.isInteger(size.height);
}
