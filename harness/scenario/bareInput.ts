// Nearly all of a recording is input that names nothing. These tell it apart sooner than the forms can.
import { isList, isMap } from '../base/values/Value.js';
import { MAX_COORDINATE } from './stepForms.js';

const BARE_KEYS = new Set(['press', 'release', 'wheel', 'shift', 'key', 'tick']);

/** Its shape is all there is to check. */
export function isBareInput(value: unknown): boolean {
  if (!isMap(value)) return false;
  for (const key in value) if (!BARE_KEYS.has(key)) return false;
  return true;
}

/** A sound `{ move: [x, y] }`, which needs no other check. */
export function isMoveToPoint(value: unknown): boolean {
  if (!isMap(value)) return false;
  for (const key in value) if (key !== 'move') return false;
  const { move } = value;
  return isList(move) && move.length === 2 && isCoordinate(move[0]) && isCoordinate(move[1]);
}

function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
}
