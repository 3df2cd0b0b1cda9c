import type { ListOptions, ListState } from '../../core/list/List.js';
import { VirtualList } from '../../core/list/VirtualList.js';
import { Problem } from '../../harness/base/errors/Problem.js';
import { listOf, nullable, record } from '../../harness/base/values/compounds.js';
import { boolean, int, numberBetween, wholeNumber } from '../../harness/base/values/scalars.js';
import type { ValueType } from '../../harness/base/values/ValueType.js';
import { defineKind, does } from '../../harness/scenario/kinds/Kind.js';
import type { Getter, Kind } from '../../harness/scenario/kinds/Kind.js';
import type { ViewCapability } from '../view/capabilities.js';
import { alignment, side, viewKind } from '../view/kinds.js';
import { listState, rows } from './listState.js';

/** Whether the reference has each. docs/protocol-list.md says what they promise. */
const CAPABILITIES = {
  virtual: true,
  anchoring: true,
  following: true,
  pinned: true,
  restore: true,
} as const;

export type ListCapability = keyof typeof CAPABILITIES | ViewCapability;

const SHARED_METHODS = ['setSize', 'scrollTo', 'scrollToEnd', 'setVisible'];
const VIEW_ONLY = /^(state|contentOrigin|pressedAt|hoveredRow|changes|content(Width|Height))$/;

const index = wholeNumber(0, 10_000_000);
const height = numberBetween(1, 10_000);
const someHeights = listOf(height);

const heights: ValueType<number[]> = {
  ...someHeights,
  schema: { ...someHeights.schema, minItems: 1 },
  check(value, names) {
    someHeights.check(value, names);
    if ((value as number[]).length === 0) throw new Problem('give at least one height.');
  },
};

const options = record(
  { estimate: height },
  {
    follows: boolean,
    headerEvery: wholeNumber(2, 1_000_000),
    contentWidth: numberBetween(1, 1_000_000),
  },
);

function fromState(
  type: ValueType,
  read: (state: ListState) => unknown,
): Getter<Pick<VirtualList, 'getState'>> {
  return { type, read: (list) => read(list.getState()) };
}

function firstRowOf({ rows: all, viewport }: ListState): number | null {
  const showing = all.filter(({ rectangle: { y, height: tall } }) => y + tall > viewport.y);
  return showing.toSorted((a, b) => a.rectangle.y - b.rectangle.y)[0]?.key ?? null;
}

const own = defineKind<VirtualList>({
  name: 'list',
  summary:
    'A view whose content is rows. Its arguments are its width and height, the number of rows, their heights and its options; with none, it is taken as it is found.',
  state: ['offset', 'maxOffset', 'firstRow'],
  capabilities: CAPABILITIES,
  derived: true,
  parts: viewKind.parts,
  geometry: viewKind.geometry,
  construct: {
    signatures: [[side, side, index, heights, options], []],
    sample: [200, 150, 100, [20], { estimate: 20 }],
    words: 'Make a list of $1 × $2 with $3 rows, whose heights are $4 in turn, and the options $5',
    create(
      { screen },
      width: number,
      tall: number,
      count: number,
      each: number[],
      given: ListOptions,
    ) {
      const list = screen.add(new VirtualList(given));
      list.setSize(width, tall);
      list.insertRows(0, count, each);
      return list;
    },
  },
  getters: {
    state: fromState(listState, (state) => state),
    rows: fromState(rows, (state) => state.rows),
    firstRow: fromState(nullable(int), firstRowOf),
    pressedRow: fromState(nullable(int), (state) => state.pressedRow),
  },
  methods: {
    insertRows: {
      ...does('Insert $2 rows at the index $1, of the heights $3', index, index, heights),
      sample: [0, 1, [20]],
    },
    removeRows: { ...does('Remove $2 rows from the index $1', index, index), sample: [0, 1] },
    moveRow: does('Move the row at the index $1 to $2', index, index),
    resizeRow: { ...does('Make the row at the index $1 $2 high', index, height), sample: [0, 20] },
    revealRow: does('By program, reveal the row at the index $1, aligned to: $2', index, alignment),
    focusRow: does('Give the focus to the row at the index $1', index),
    savePlace: does("Take the list's snapshot of its place"),
    restorePlace: does('Make the list anew from that snapshot'),
  },
});

/** It has what a view has, but for what is about the content. */
export const listKind: Kind = {
  ...own,
  properties: new Map([
    ...[...viewKind.properties].filter(([name]) => !VIEW_ONLY.test(name)),
    ...own.properties,
  ]),
  methods: new Map([
    ...[...viewKind.methods].filter(([name]) => SHARED_METHODS.includes(name)),
    ...own.methods,
  ]),
};
