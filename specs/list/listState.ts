import type { ListState, ShownRow } from '../../core/list/List.js';
import type { Rectangle } from '../../core/shapes.js';
import type { ViewState } from '../../core/view/View.js';
import { listOf, nullable, record } from '../../harness/base/values/compounds.js';
import { boolean, count, double, int } from '../../harness/base/values/scalars.js';
import { rectangle } from '../../harness/base/values/shapeTypes.js';
import type { ValueType } from '../../harness/base/values/ValueType.js';
import { OPTIONAL_FIELDS, REQUIRED_FIELDS } from '../view/viewState.js';

/** On a page, a key stands for a row's words, and is -1 where those are not its own alone. */
export interface SeenRow extends ShownRow {
  /** The number that a row of a page gives itself. */
  readonly number?: number;
  readonly pinned?: boolean;
}

/** A header of a page that is styled to stick. */
export interface StickyHeader {
  readonly rectangle: Rectangle;
  /** It may move within this. */
  readonly section: Rectangle;
  /** A row is drawn over it. */
  readonly covered: boolean;
}

/** The fields beyond `ListState` are of a list that is taken as it is found. */
export interface SeenState extends ListState {
  readonly rows: readonly SeenRow[];
  /** The room that it keeps for all its rows, mounted or not. */
  readonly span?: Rectangle;
  readonly headers?: readonly StickyHeader[];
  /** The frames that led here since the request. */
  readonly way?: readonly { offset: number; maxOffset: number; rows: readonly SeenRow[] }[];
  readonly restless?: boolean;
  /** Set by the harness in a finding: the part of the viewport that it is about. */
  readonly fault?: Rectangle;
}

export const rows = listOf(
  record({ key: int, rectangle }, { placeholder: boolean, number: double, pinned: boolean }),
);

/** The one property that an adapter offers for a list. */
export const listState: ValueType<SeenState> = record(
  { ...REQUIRED_FIELDS, rows },
  {
    ...OPTIONAL_FIELDS,
    mounted: count,
    pressedRow: nullable(int),
    span: rectangle,
    headers: listOf(record({ rectangle, section: rectangle, covered: boolean })),
    way: listOf(record({ offset: double, maxOffset: double, rows })),
    restless: boolean,
    fault: rectangle,
  },
);

/** The list as a view, whose content is as large as its range says. */
export function viewOf({
  offset,
  maxOffset,
  viewport,
  horizontal,
  vertical,
  clear,
}: ViewState): ViewState {
  const contentSize = {
    width: viewport.width + Math.max(0, maxOffset.x),
    height: viewport.height + Math.max(0, maxOffset.y),
  };
  return {
    offset,
    maxOffset,
    viewport,
    horizontal,
    vertical,
    contentSize,
    ...(clear && { clear }),
  };
}
