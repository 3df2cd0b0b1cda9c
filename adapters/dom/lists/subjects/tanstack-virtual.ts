import { defaultRangeExtractor, useVirtualizer, Virtualizer } from '@tanstack/react-virtual';
import type { Range, VirtualItem } from '@tanstack/react-virtual';
import { createElement, useCallback, useLayoutEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { headerOver, highestHeader } from '../page/headers.js';
import { ListApplication } from '../page/ListApplication.js';
import type { List, Row, Setup } from '../page/types.js';
import { rootIn, rowElement } from '../page/withReact.js';

interface Place {
  readonly initialOffset: number | null;
  readonly initialMeasurementsCache: VirtualItem[] | undefined;
}

function mount({ host, rows: first, options, place }: Setup<Place>): List<Place> {
  let current: Virtualizer;

  function Rows({ rows }: { rows: readonly Row[] }): ReactElement {
    const scroller = useRef<HTMLElement | null>(null);
    const stuck = useRef<number | undefined>(undefined);
    const withHeader = useCallback(
      (range: Range) => {
        const indexes = defaultRangeExtractor(range);
        const header = (stuck.current = headerOver(rows, range.startIndex));
        return header === undefined || indexes.includes(header) ? indexes : [header, ...indexes];
      },
      [rows],
    );
    const virtualizer = (current = useVirtualizer({
      count: rows.length,
      getScrollElement: () => scroller.current,
      estimateSize: () => options.estimate,
      getItemKey: useCallback((index: number) => rows[index]?.key, [rows]),
      ...(options.headerEvery && {
        rangeExtractor: withHeader,
        scrollPaddingStart: highestHeader(rows),
      }),
      ...(options.follows && { anchorTo: 'end', followOnAppend: true }),
      ...place,
    }));
    useLayoutEffect(() => {
      if (options.follows && !place) virtualizer.scrollToEnd?.();
    }, [virtualizer]);

    const items = virtualizer.getVirtualItems().map(({ key, index, start }) => {
      const style = {
        top: 0,
        left: 0,
        width: '100%',
        ...(rows[index]?.isHeader && { zIndex: 1 }),
        ...(index === stuck.current
          ? { position: 'sticky' }
          : { position: 'absolute', transform: `translateY(${start}px)` }),
      };
      const props = { key, 'data-index': index, ref: virtualizer.measureElement, style };
      return createElement('div', props, rowElement(rows[index]));
    });
    const style = { height: virtualizer.getTotalSize(), position: 'relative' };
    return createElement(
      'div',
      { ref: scroller, tabIndex: 0, style: { ...SCROLLER, scrollPaddingTop: highestHeader(rows) } },
      createElement('div', { style }, items),
    );
  }

  const root = rootIn(host);
  const show = (rows: readonly Row[]): void => root.render(createElement(Rows, { rows }));
  show(first);
  return {
    show,
    scrollToEnd() {
      if (current.scrollToEnd) current.scrollToEnd();
      else current.scrollToIndex(current.options.count - 1, { align: 'end' });
    },
    reveal: (index, align) =>
      current.scrollToIndex(index, { align: align === 'nearest' ? 'auto' : align }),
    savePlace: () => ({
      initialOffset: current.scrollOffset,
      initialMeasurementsCache: current.takeSnapshot?.(),
    }),
    unmount: () => root.unmount(),
  };
}

/** As in its example of dynamic rows. */
const SCROLLER = { height: '100%', overflowY: 'auto', contain: 'strict', overflowAnchor: 'none' };

// Older releases have neither the mode for chats nor snapshots.
const sample = new Virtualizer({ count: 0 });
window.application = new ListApplication({
  capabilities: [
    'virtual',
    'pinned',
    ...('scrollToEnd' in sample ? ['following'] : []),
    ...('takeSnapshot' in sample ? ['restore'] : []),
  ],
  mount,
});
