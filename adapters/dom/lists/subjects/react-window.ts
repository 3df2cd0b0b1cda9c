import { createElement, useCallback } from 'react';
import type { ReactElement } from 'react';
import { List as WindowList, useDynamicRowHeight } from 'react-window';
import type { ListImperativeAPI } from 'react-window';
import { ListApplication } from '../page/ListApplication.js';
import type { List, Row, Setup } from '../page/types.js';
import { rootIn, rowElement } from '../page/withReact.js';

interface RowProps {
  readonly rows: readonly Row[];
  readonly index: number;
  readonly style: object;
  readonly ariaAttributes: object;
}

function RowComponent({ rows, index, style, ariaAttributes }: RowProps): ReactElement {
  return createElement('div', { style, ...ariaAttributes }, rowElement(rows[index]));
}

function mount({ host, rows: first, options }: Setup<never>): List<never> {
  const listRef: { current: ListImperativeAPI | null } = { current: null };
  let count = 0;

  function Rows({ rows }: { rows: readonly Row[] }): ReactElement {
    return createElement(WindowList, {
      listRef,
      rowComponent: RowComponent,
      rowCount: rows.length,
      rowHeight: useDynamicRowHeight({ defaultRowHeight: options.estimate }),
      rowKey: useCallback((index: number, data: RowProps) => data.rows[index]?.key, []),
      rowProps: { rows },
      style: { height: '100%' },
      tabIndex: 0,
    });
  }

  const root = rootIn(host);
  const show = (rows: readonly Row[]): void => {
    count = rows.length;
    root.render(createElement(Rows, { rows }));
  };
  show(first);
  return {
    show,
    scrollToEnd() {
      // It is documented to throw for a row that is not there.
      if (count > 0) listRef.current?.scrollToRow({ index: count - 1, align: 'end' });
    },
    reveal: (index, align) =>
      listRef.current?.scrollToRow({ index, align: align === 'nearest' ? 'auto' : align }),
    unmount: () => root.unmount(),
  };
}

window.application = new ListApplication({ capabilities: ['virtual'], mount });
