import { createContext, createElement, useContext, useLayoutEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { VList } from 'virtua';
import type { VListHandle } from 'virtua';
import { headerOver, highestHeader } from '../page/headers.js';
import { ListApplication } from '../page/ListApplication.js';
import type { Change, List, Row, Setup } from '../page/types.js';
import { rootIn, rowElement } from '../page/withReact.js';

interface Place {
  readonly cache: unknown;
  readonly offset: number;
}

interface ItemProps {
  readonly index: number;
  readonly style: object;
}

const Headers = createContext<{ rows: readonly Row[]; stuck?: number }>({ rows: [] });

function StickyItem({ index, style, ...rest }: ItemProps): ReactElement {
  const { rows, stuck } = useContext(Headers);
  return createElement('div', {
    ...rest,
    style: {
      ...style,
      ...(rows[index]?.isHeader && { zIndex: 1 }),
      ...(index === stuck && { position: 'sticky', top: 0 }),
    },
  });
}

function mount({ host, rows: first, options, place }: Setup<Place>): List<Place> {
  const ref: { current: VListHandle | null } = { current: null };
  let count = 0;

  function Rows({ rows, shift }: { rows: readonly Row[]; shift: boolean }): ReactElement {
    const [firstShown, setFirstShown] = useState(0);
    const findFirstShown = (): void => {
      const list = ref.current;
      if (!list || !options.headerEvery) return;
      setFirstShown(list.findItemIndex?.(list.scrollOffset) ?? list.findStartIndex?.() ?? 0);
    };
    useLayoutEffect(findFirstShown, [rows]);
    useLayoutEffect(() => {
      if (place) ref.current?.scrollTo(place.offset);
    }, []);
    const stuck = headerOver(rows, firstShown);
    const props = {
      ref,
      data: rows,
      // Older releases take a count, and ask for a row by its index.
      count: rows.length,
      children: (row: Row | number) => rowElement(typeof row === 'number' ? rows[row] : row),
      itemSize: options.estimate,
      shift,
      cache: place?.cache,
      tabIndex: 0,
      ...(options.headerEvery && {
        item: StickyItem,
        style: { scrollPaddingTop: highestHeader(rows) },
        keepMounted: stuck === undefined ? [] : [stuck],
        onScroll: findFirstShown,
        onResize: findFirstShown,
      }),
    };
    return createElement(Headers, { value: { rows, stuck } }, createElement(VList, props));
  }

  const root = rootIn(host);
  const show = (rows: readonly Row[], { atStart }: Change): void => {
    count = rows.length;
    root.render(createElement(Rows, { rows, shift: Boolean(atStart) }));
  };
  show(first, {});
  return {
    show,
    scrollToEnd: () => ref.current?.scrollToIndex(count - 1, { align: 'end' }),
    reveal: (index, align) => ref.current?.scrollToIndex(index, { align }),
    cannotReveal: options.headerEvery
      ? 'it cannot be told to keep a row clear of a header'
      : undefined,
    savePlace: () => ({ cache: ref.current?.cache, offset: ref.current?.scrollOffset ?? 0 }),
    unmount: () => root.unmount(),
  };
}

window.application = new ListApplication({ capabilities: ['virtual', 'pinned', 'restore'], mount });
