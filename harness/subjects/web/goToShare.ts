import { NOTCH } from '../../browser/Driver.js';
import type { Axis } from '../../browser/geometry.js';
import type { Controls } from './Controls.js';

export type Go = (axis: Axis, share: number) => Promise<void>;

/** The survey's way to about a share of the range. */
export function goingBy(controls: Controls, byTransform: boolean): Go {
  return async (axis, share) => {
    const { offset, max } = controls.on(axis);
    if (byTransform) return controls.wheel(axis, (share * max - offset) / NOTCH);
    const [x, y] = controls.reading.state.offset;
    const to = Math.round(share * max);
    await (axis === 'vertical' ? controls.scrollTo(x, to) : controls.scrollTo(to, y));
  };
}
