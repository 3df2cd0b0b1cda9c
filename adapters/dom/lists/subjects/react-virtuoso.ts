import { createElement } from 'react';
import { GroupedVirtuoso, Virtuoso } from 'react-virtuoso';
import type { Location, VirtuosoHandle } from 'react-virtuoso';
import { highestHeader } from '../page/headers.js';
import { ListApplication } from '../page/ListApplication.js';
import type { Change, List, Row, Setup } from '../page/types.js';
import { rootIn, rowElement } from '../page/withReact.js';
import type { Options } from '../protocol.js';

/** `firstItemIndex` goes down as rows are prepended, and must stay positive. */
const FIRST_INDEX = 10_000_000;

function mount({ host, rows: first, options, place }: Setup<object>): List<object> {
  const ref: { current: VirtuosoHandle | null } = { current: null };
  const root = rootIn(host);
  let rows = first;
  let firstItemIndex = FIRST_INDEX;
  const start = place
    ? { restoreStateFrom: place }
    : options.follows && { initialTopMostItemIndex: { index: 'LAST', align: 'end' } };

  const show = (next: readonly Row[], { atStart = 0, resized }: Change): void => {
    if (atStart > 0) firstItemIndex -= itemsOf(next.slice(0, atStart)).length;
    else firstItemIndex += itemsOf(rows.slice(0, -atStart)).length;
    rows = next;
    const common = {
      ref,
      style: { height: '100%', scrollPaddingTop: highestHeader(rows) },
      defaultItemHeight: options.estimate,
      firstItemIndex,
      followOutput: options.follows ?? false,
      ...start,
    };
    root.render(
      options.headerEvery
        ? createElement(GroupedVirtuoso, { ...common, ...groupedProps(rows, firstItemIndex) })
        : createElement(Virtuoso, { ...common, data: rows, ...PLAIN_PROPS }),
    );
    // It follows new rows by itself, and asks to be told of content that grows.
    if (resized && options.follows) ref.current?.autoscrollToBottom();
  };
  show(first, {});

  const locationOf = (index: number): Location => {
    const items = itemsOf(rows.slice(0, index)).length;
    return rows[index]?.isHeader ? { groupIndex: index - items } : { index: items };
  };
  return {
    show,
    scrollToEnd: () => ref.current?.scrollToIndex({ index: 'LAST', align: 'end' }),
    reveal(index, align) {
      if (align === 'nearest') ref.current?.scrollIntoView(locationOf(index));
      else ref.current?.scrollToIndex({ ...locationOf(index), align });
    },
    savePlace() {
      let snapshot = {};
      ref.current?.getState((state) => (snapshot = state));
      return snapshot;
    },
    unmount: () => root.unmount(),
  };
}

const PLAIN_PROPS = {
  computeItemKey: (index: number, row: Row | undefined) => row?.key ?? index,
  itemContent: (_: number, row: Row | undefined) => rowElement(row),
};

function groupedProps(rows: readonly Row[], firstItemIndex: number): object {
  const items = itemsOf(rows);
  const starts = rows.flatMap(({ isHeader }, index) => (isHeader ? [index] : []));
  return {
    groupCounts: starts.map((start, group) => (starts[group + 1] ?? rows.length) - start - 1),
    groupContent: (group: number) => rowElement(rows[starts[group] ?? -1]),
    itemContent: (index: number) => rowElement(items[index - firstItemIndex]),
  };
}

/** Its indexes do not count headers. */
function itemsOf(rows: readonly Row[]): Row[] {
  return rows.filter(({ isHeader }) => !isHeader);
}

function refuse([first]: readonly Row[], { headerEvery }: Options): string | null {
  return headerEvery && first && !first.isHeader ? 'each row must be under a header' : null;
}

window.application = new ListApplication({
  capabilities: ['virtual', 'following', 'pinned', 'restore'],
  refuse,
  mount,
});
