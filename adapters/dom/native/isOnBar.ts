import { holds } from '../../../harness/browser/boxes.js';
import type { Reading } from '../page/types.js';
import type { Pair } from '../protocol.js';

export function isOnBar({ gutters }: Reading, point: Pair): boolean {
  return Object.values(gutters).some(({ area }) => holds(area, point));
}
