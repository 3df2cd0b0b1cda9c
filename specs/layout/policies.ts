import { AXES } from '../../core/shapes.js';
import type { Axis } from '../../core/shapes.js';
import { rulesOf } from './Description.js';
import type { Box } from './Description.js';
import { edgeOf, EDGES_OF, spanOf, valueOf } from './edges.js';
import type { Span } from './edges.js';
import { GRAIN } from './laws.js';
import type { Sight } from './laws.js';
import type { Oddity } from './solve.js';

const SLOTS = ['near edge', 'far edge', 'size'];

export const POLICY_OF: Readonly<Record<Oddity, string>> = {
  cycle: 'layout.policy-cycle',
  mutual: 'layout.policy-mutual',
  'too-many': 'layout.policy-too-many',
  'too-few': 'layout.policy-too-few',
  negative: 'layout.policy-negative-size',
};

/** The choices that this reading shows, by clause. */
export function* choicesIn(sight: Sight): Generator<[clause: string, choice: string]> {
  for (const [oddity, { box, axis }] of sight.solution.oddities) {
    const choice = choiceFor(oddity, sight, box, axis);
    if (choice) yield [POLICY_OF[oddity], choice];
  }
  const rounding = roundingIn(sight);
  if (rounding) yield ['layout.policy-rounding', rounding];
}

function choiceFor(oddity: Oddity, sight: Sight, box: Box, axis: Axis): string | undefined {
  const span = spanIn(sight, box.id, axis);
  if (oddity === 'cycle') return 'gives boxes';
  if (!Number.isFinite(span.min + span.max)) return 'gives no box';
  const dropped = droppedBy(sight, box, axis);
  if (oddity === 'mutual') {
    const boxes = [...sight.description.boxes.values()];
    return boxes.every((each) => droppedBy(sight, each, axis).length === 0)
      ? 'solves it'
      : 'takes it for a cycle';
  }
  if (oddity === 'too-many')
    return dropped.length > 0 ? `drops the ${dropped.join(' and the ')}` : undefined;
  if (oddity === 'negative') {
    if (span.max < span.min) return 'negative';
    return span.max > span.min
      ? 'swaps the edges'
      : `empty, dropping the ${dropped.join(' and the ')}`;
  }
  const size = box.rules[EDGES_OF[axis][2]];
  if (rulesOf(box, axis).length !== 1 || size === undefined) return undefined;
  if (dropped.length > 0) return 'drops a lone size';
  if (Math.abs(span.min - spanIn(sight, box.parent ?? 'root', axis).min) <= GRAIN)
    return "at its parent's start";
  return span.min === 0 ? "at root's start" : 'elsewhere';
}

function spanIn({ boxes, solution }: Sight, id: string, axis: Axis): Span {
  return (id === 'root' && solution.placed[axis].get(id)) || spanOf(boxes[id], axis);
}

function droppedBy(sight: Sight, box: Box, axis: Axis): string[] {
  return EDGES_OF[axis].flatMap((edge, slot) => {
    const rule = box.rules[edge];
    const due = rule === undefined ? NaN : valueOf(rule, (id) => spanIn(sight, id, axis));
    return Math.abs(edgeOf(spanIn(sight, box.id, axis), edge) - due) > 1 ? (SLOTS[slot] ?? []) : [];
  });
}

/** Read off an edge that is due three quarters of the way to the next whole number. */
function roundingIn(sight: Sight): string | undefined {
  for (const axis of AXES) {
    for (const [id, { min }] of sight.solution.placed[axis]) {
      if (min % 1 !== 0.75) continue;
      const miss = spanIn(sight, id, axis).min - min;
      if (Math.abs(miss) <= GRAIN) return 'keeps fractions';
      return miss > 0 ? 'rounds' : 'cuts fractions off';
    }
  }
  return undefined;
}
