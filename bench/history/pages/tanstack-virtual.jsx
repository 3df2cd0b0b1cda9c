import { useVirtualizer } from '@tanstack/react-virtual';
import { createRoot } from 'react-dom/client';
import { query, root } from './_place.js';
import { ESTIMATE, firstRows, Row } from './_unevenRows.jsx';

root.style.overflowY = 'auto';
if (query.has('padded')) root.style.paddingBlock = '20px';

function Rows() {
  const list = useVirtualizer({
    count: firstRows.length,
    getScrollElement: () => root,
    estimateSize: () => ESTIMATE,
  });
  window.list = list;
  return (
    <div style={{ height: list.getTotalSize(), position: 'relative' }}>
      {list.getVirtualItems().map(({ key, index, start }) => (
        <div
          key={key}
          data-index={index}
          ref={list.measureElement}
          style={{
            position: 'absolute',
            top: 0,
            width: '100%',
            transform: `translateY(${start}px)`,
          }}
        >
          <Row row={firstRows[index]} />
        </div>
      ))}
    </div>
  );
}

createRoot(root).render(<Rows />);
