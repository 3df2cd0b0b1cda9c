import { coordinate } from '../../../core/shapes.js';
import { readAxis } from '../AxisReading.js';
import type { AxisReading } from '../AxisReading.js';
import type { Hold, Moment } from '../watch/Moment.js';

/** The left button, held on a part of one bar. */
export interface Grip extends Hold {
  readonly way: number;
  /** Of the press, from the start of the track. */
  readonly along: number;
  readonly atPress: AxisReading;
}

export function gripOn(
  { hold, axis }: Moment,
  region: 'thumb' | 'track' | 'arrow',
): Grip | undefined {
  if (hold?.button !== 'left' || hold.place.region !== region || hold.place.axis !== axis)
    return undefined;
  const atPress = readAxis(hold.state, axis);
  const along = coordinate(hold.at, axis) - coordinate(atPress.track ?? hold.at, axis);
  return { ...hold, way: hold.place.way, along, atPress };
}

/** The grip that this release ends, if neither the pointer nor time has moved since the press. */
export function clickOn(moment: Moment, region: 'thumb' | 'track' | 'arrow'): Grip | undefined {
  const grip = moment.action.op === 'release' ? gripOn(moment, region) : undefined;
  return grip?.reach === 0 && grip.frames === 0 ? grip : undefined;
}

/** How much track lies between the thumb and the press, on the side where that was; negative once it is reached. */
export function trackAhead({ now }: Moment, { way, along }: Grip): number {
  return way > 0 ? along - now.gapBefore - now.thumbLength : now.gapBefore - along;
}
