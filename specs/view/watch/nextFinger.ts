import type { Action, Finger } from './Moment.js';

const STILL = { x: 0, y: 0 };

/** The finger as it is with this request. The caller drops it after its lift. */
export function nextFinger(finger: Finger | null, action: Action): Finger | null {
  if (action.op === 'touch' && action.phase === 'down') {
    const at = { x: action.x, y: action.y };
    return { from: at, at, was: at, stroke: STILL, reach: 0, stillFrames: 0, isDisturbed: false };
  }
  if (!finger) return null;
  const { from, at } = finger;
  const reach = Math.max(finger.reach, Math.hypot(at.x - from.x, at.y - from.y));
  const next = { ...finger, was: at, reach };
  if (action.op === 'tick') return { ...next, stillFrames: finger.stillFrames + action.frames };
  if (action.op !== 'touch') return { ...next, isDisturbed: true };
  if (action.phase === 'up') return next;
  const { x, y } = action;
  return { ...next, at: { x, y }, stroke: { x: x - at.x, y: y - at.y }, stillFrames: 0 };
}
