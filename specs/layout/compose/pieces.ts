import type { Edge, Rule } from '../../../core/gui/BoxTree.js';
import type { Axis } from '../../../core/shapes.js';
import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import { Description } from '../Description.js';
import type { Edit } from '../Description.js';
import { EDGES_OF, splitEdge } from '../edges.js';

export const SIZE = { width: 400, height: 300 };
export const AXIS_WORDS = { X: 'across', Y: 'down' };

/** The near edge, the far edge and the size; scenarios are written across, and turned. */
export type Rules = Partial<Record<'left' | 'right' | 'width', Rule>>;

export const to = (edge: string, offset = 0): Rule => ({ to: edge, offset });

export const between = (from: string, until: string, share: number, offset = 0): Rule => ({
  between: [from, until],
  share,
  offset,
});

export const set = (id: string, edge: Edge, rule: Rule | null): Edit => [
  'constrain',
  id,
  edge,
  rule,
];

export const resize = (width: number, height = SIZE.height): Edit => ['setSize', width, height];

export function setAll(id: string, rules: Rules): Edit[] {
  return Object.entries(rules).map(([edge, rule]) => set(id, edge as Edge, rule));
}

/** A box with those rules across, and plain ones down. */
export function box(id: string, rules: Rules, parent = 'root'): Edit[] {
  return [
    ['add', id, parent],
    set(id, 'top', to(`${parent}.top`, 4)),
    set(id, 'height', parent === 'root' ? 60 : 24),
    ...setAll(id, rules),
  ];
}

const TURNED = new Map<string, string>(
  EDGES_OF.X.flatMap((edge, at) => {
    const other = EDGES_OF.Y[at] ?? edge;
    return [[edge, other] as const, [other, edge] as const];
  }),
);

/** The same, with the axes swapped. */
function turned(edit: Edit): Edit {
  const [method, first = null, second = null, third = null] = edit;
  if (method === 'setSize') return [method, second, first];
  if (method !== 'constrain') return edit;
  const turn = (name: string): string => `${splitEdge(name)[0]}.${TURNED.get(splitEdge(name)[1])}`;
  const edge = TURNED.get(second as string) as Edge;
  const rule = third as Rule | null;
  if (rule === null || typeof rule === 'number') return set(first as string, edge, rule);
  return set(
    first as string,
    edge,
    'to' in rule ? { ...rule, to: turn(rule.to) } : { ...rule, between: rule.between.map(turn) },
  );
}

export function toStep([method, ...args]: Edit): Step {
  return { call: `t.${method}`, args };
}

/** It ends with a tick, which has the tree built again in other ways. */
export function scenario(
  law: string,
  name: string,
  written: readonly Edit[],
  axis: Axis = 'X',
): ScenarioData {
  const edits = axis === 'X' ? written : written.map(turned);
  const size = axis === 'X' ? SIZE : { width: SIZE.height, height: SIZE.width };
  const description = new Description(size);
  const needs = edits.flatMap((edit) => {
    const [method, id, height, rule = null] = edit;
    const isFractional =
      method === 'setSize' && !(Number.isInteger(id) && Number.isInteger(height));
    const own = rule === null ? [] : description.needsFor(id as string, rule as Rule);
    description.apply(edit);
    return isFractional ? ['fractional-sizes'] : own;
  });
  const words =
    name
      .toLowerCase()
      .replace(/\b(the|a|an|is|and)\b/g, '')
      .match(/[a-z0-9]+/g) ?? [];
  return {
    scrollproof: 1,
    id: `layout.${words.join('-')}`,
    name: name.charAt(0).toUpperCase() + name.slice(1),
    covers: [`layout.${law}`],
    ...(needs.length > 0 && { needs: [...new Set(needs)] }),
    byLaws: true,
    since: 2,
    steps: [
      { new: 'layout', as: 't', args: [size.width, size.height] },
      ...edits.map(toStep),
      { tick: 1 },
    ],
  };
}

export function onBothAxes(law: string, name: string, edits: readonly Edit[]): ScenarioData[] {
  return (['X', 'Y'] as const).map((axis) =>
    scenario(law, `${name}, ${AXIS_WORDS[axis]}`, edits, axis),
  );
}
