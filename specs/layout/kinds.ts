import { BoxTree, EDGES } from '../../core/gui/BoxTree.js';
import { Problem } from '../../harness/base/errors/Problem.js';
import { byKey, either, listOf, nullable, record } from '../../harness/base/values/compounds.js';
import { matching, numberBetween, oneOf } from '../../harness/base/values/scalars.js';
import type { ValueType } from '../../harness/base/values/ValueType.js';
import { defineKind, does } from '../../harness/scenario/kinds/Kind.js';
import type { Constructor } from '../../harness/scenario/kinds/Kind.js';
import { boxes, layoutState } from './layoutState.js';

const LONGEST = 1e6;

/** Whether the reference has each. docs/protocol-layout.md says what they promise. */
const CAPABILITIES = {
  'any-target': true,
  'later-target': true,
  between: true,
  'fractional-sizes': true,
} as const;

export type LayoutCapability = keyof typeof CAPABILITIES;

const length = numberBetween(0, LONGEST);
const offset = numberBetween(-LONGEST, LONGEST);
const id = matching('the id of a box, of letters, digits, "_" and "-"', /^[A-Za-z][\w-]*$/);
const edgeName = matching('an edge, such as a.right', /^[A-Za-z][\w-]*\.(left|right|top|bottom)$/);
const edgeNames = listOf(edgeName);

const twoEdges: ValueType<string[]> = {
  ...edgeNames,
  schema: { ...edgeNames.schema, minItems: 2, maxItems: 2 },
  check(value, names) {
    edgeNames.check(value, names);
    if ((value as string[]).length !== 2) throw new Problem('"between" names two edges.');
  },
};

const tie = byKey<unknown>('rule', {
  to: record({ to: edgeName }, { offset }),
  between: record({ between: twoEdges, share: numberBetween(-10, 10) }, { offset }),
});
const rule = nullable(either((value) => typeof value === 'number', length, tie));

export function treeConstructor(isPrecise: boolean): Constructor {
  return {
    signatures: [[length, length]],
    sample: [200, 100],
    words: 'Make a box named root, of $1 × $2',
    create(_stage, width: number, height: number) {
      const tree = new BoxTree(isPrecise);
      tree.setSize(width, height);
      return tree;
    },
  };
}

export const layoutKind = defineKind<BoxTree>({
  name: 'layout',
  summary:
    'A tree of boxes whose edges are tied to each other. Its arguments are the width and height of the box `root`.',
  state: ['boxes'],
  capabilities: CAPABILITIES,
  derived: true,
  construct: treeConstructor(true),
  getters: {
    state: { type: layoutState, read: (tree) => tree.getState() },
    boxes: { type: boxes, read: (tree) => tree.getState().boxes },
  },
  methods: {
    add: does('Add a box $1 in $2', id, id),
    remove: does('Remove the box $1', id),
    setSize: { ...does('Resize the root to $1 × $2', length, length), sample: [200, 100] },
    constrain: does('Give $1.$2 the rule $3', id, oneOf('edge', EDGES), rule),
  },
});
