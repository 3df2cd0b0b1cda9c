import { clamp } from '../numbers.js';
import type { Alignment } from './View.js';

/** Where something that now starts at `start` must start, to be aligned in a room that starts at 0. */
export function alignedStart(
  start: number,
  length: number,
  room: number,
  align: Alignment,
): number {
  const spare = room - length;
  // view.reveal-least: what shows whole stays, and so does what fills the room.
  const nearest = clamp(start, Math.min(0, spare), Math.max(0, spare));
  return { start: 0, center: Math.round(spare / 2), end: spare, nearest }[align];
}
